note
	description: "Immutable paths of steps. This is a model class: a proof reads it as a sequence."
	mapped_to: "Sequence G"

class
	PD_PATH [G]

inherit
	ANY
		redefine
			is_equal
		end

create
	make_empty

create {PD_PATH}
	make_after

feature {NONE} -- Creation

	make_empty
			-- Make the path of no steps.
		note
			mapped_to: "Sequence.empty"
		do
		end

	make_after (start: PD_PATH [G]; step: G)
			-- Make the path that goes one step beyond `start'.
		do
			parent := start
			final_step := step
			length := start.length + 1
		end

feature -- Queries

	length: INTEGER
			-- The number of steps.
		note
			mapped_to: "Sequence.count(Current)"
		attribute
		end

	item alias "[]" (i: INTEGER): G
			-- Step number `i'.
		note
			mapped_to: "Current[i]"
		require
			1 <= i and i <= length
		do
			if i = length then
				Result := final_step
			else
				Result := parent [i]
			end
		end

	is_equal (other: like Current): BOOLEAN
			-- Has `other' the same steps?
		note
			mapped_to: "Current == other"
		do
			Result := length = other.length and then
				(is_root or else (final_step = other.final_step and parent ~ other.parent))
		end

	is_root: BOOLEAN
			-- Are there no steps? The body defines it.
		do
			Result := length = 0
		end

	last: G
			-- The latest step. The postcondition defines it.
		require
			not is_root
		do
			Result := final_step
		ensure
			Result = item (length)
		end

feature -- Other paths

	extended alias "&" (x: G): PD_PATH [G]
			-- The path with one more step.
		note
			mapped_to: "Sequence.extended(Current, x)"
		do
			create Result.make_after (Current, x)
		end

	but_last: PD_PATH [G]
			-- The path without its latest step.
		note
			mapped_to: "Sequence.but_last(Current)"
		require
			not is_root
		do
			Result := parent
		end

feature {PD_PATH} -- Representation

	parent: PD_PATH [G]
			-- All steps but the latest, unless there are none.

	final_step: G
			-- The latest step, if there is one.

end
