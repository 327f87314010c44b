- id: pindown
  name: pindown
  description: Fails if a commit changes an Eiffel contract or interface in a way that breaks clients
  entry: pindown diff --since HEAD
  language: system
  # A deleted file matches no pattern, and deleting a class is a break.
  always_run: true
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: "3.2.0"
