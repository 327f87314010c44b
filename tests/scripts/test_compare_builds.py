"""Runs `scripts/compare-builds` on stand-ins for pindown that print a fixed report."""

import json
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "scripts" / "compare-builds"


def feature(
    name: str,
    verdicts: str = "complete sound feasible",
    declared_in: str = "TRAY",
    class_file: str = "tray.e",
) -> dict[str, object]:
    completeness, soundness, feasibility = verdicts.split()
    return {
        "class": "TRAY",
        "feature": name,
        "class_file": class_file,
        "declared_in": declared_in,
        "completeness": {"verdict": completeness},
        "soundness": {"verdict": soundness},
        "feasibility": {"verdict": feasibility},
    }


def compare(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [str(SCRIPT), *arguments], capture_output=True, text=True, check=False
    )


class CompareBuilds(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def executable(self, name: str, commands: str) -> str:
        path = self.folder / name
        path.write_text(f"#!/bin/sh\n{commands}\n")
        path.chmod(0o755)
        return str(path)

    def build(self, name: str, *features: dict[str, object], code: int = 0) -> str:
        report = shlex.quote(json.dumps({"features": features}))
        return self.executable(
            name, f'echo "$@" >>"$0.calls"\necho {report}\nexit {code}'
        )

    def test_builds_that_agree_exit_0_even_with_findings(self) -> None:
        build = self.build("old", feature("put", "incomplete sound feasible"), code=1)
        self.assertEqual(compare(build, build, "src").returncode, 0)

    def test_each_difference_is_listed(self) -> None:
        old = self.build("old", feature("put"), feature("remove"))
        new = self.build(
            "new", feature("item"), feature("put", "incomplete unknown infeasible")
        )
        run = compare(old, new, "src")
        self.assertEqual(run.returncode, 1)
        self.assertEqual(
            run.stdout.splitlines(),
            [
                "== src",
                "only new  TRAY.item (tray.e)",
                "OPPOSITE  TRAY.put (tray.e) completeness: complete -> incomplete",
                "changed   TRAY.put (tray.e) soundness: sound -> unknown",
                "OPPOSITE  TRAY.put (tray.e) feasibility: feasible -> infeasible",
                "only old  TRAY.remove (tray.e)",
                "old: 2 of 2 own features decided (100.0%)",
                "new: 1 of 2 own features decided (50.0%)",
            ],
        )

    def test_the_share_ignores_inherited_features_and_feasibility(self) -> None:
        build = self.build(
            "old",
            feature("put", "vacuous unsound unknown"),
            feature("item", "unsupported sound feasible"),
            feature("count", declared_in="BOX"),
        )
        self.assertIn("old: 1 of 2 own", compare(build, build, "src").stdout)

    def test_classes_of_one_name_are_kept_apart(self) -> None:
        old = self.build("old", feature("put", class_file="a/tray.e"), feature("put"))
        new = self.build("new", feature("put"))
        self.assertIn("only old  TRAY.put (a/tray.e)", compare(old, new, "src").stdout)

    def test_both_builds_get_each_folder_and_the_check_arguments(self) -> None:
        builds = [self.build("old"), self.build("new")]
        self.assertEqual(compare(*builds, "a", "b", "--", "--scope", "2").returncode, 0)
        for build in builds:
            self.assertEqual(
                Path(f"{build}.calls").read_text().splitlines(),
                ["check a --format json --scope 2", "check b --format json --scope 2"],
            )

    def test_a_partial_report_is_compared_and_exits_2(self) -> None:
        old, new = self.build("old", feature("put")), self.build("new", code=2)
        run = compare(old, new, "src")
        self.assertEqual(run.returncode, 2)
        self.assertIn("only old  TRAY.put", run.stdout)
        self.assertIn("ended with code 2", run.stderr)

    def test_a_run_without_a_report_exits_2_and_the_rest_goes_on(self) -> None:
        for broken, message in [
            (str(self.folder / "missing"), "cannot run"),
            (self.executable("crash", "echo panicked >&2; exit 101"), "panicked"),
            (self.executable("other", "echo '[]'"), "no JSON report"),
        ]:
            with self.subTest(message):
                run = compare(self.build("old"), broken, "a", "b")
                self.assertEqual(run.returncode, 2)
                self.assertIn(message, run.stderr)
                self.assertEqual(run.stdout, "== a\n== b\n")

    def test_a_folder_is_required(self) -> None:
        self.assertEqual(compare("old", "new", "--", "--no-suggest").returncode, 2)


if __name__ == "__main__":
    unittest.main()
