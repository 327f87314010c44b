//! `pindown export`. What Boogie makes of the files is tested beside the printer.

use crate::support::{Project, repository};

#[test]
fn put_right_reads_as_the_formula_of_the_paper() {
    let project = Project::copy_of(&repository().join("corpus/structures"));
    let run = project.run("export . --to boogie -o proofs --feature PD_LIST.put_right");
    run.exits(0)
        .prints("Wrote 1 file to proofs, with 1 procedure and 2 lemmas.");
    let file = project.read("proofs/PD_LIST.bpl");
    insta::assert_snapshot!(file.split_once("// Features").unwrap().1);
}

#[test]
fn what_cannot_be_exported_is_named_in_a_warning_and_in_the_file() {
    let project = Project::empty();
    project.write("a.e", "note model: n deferred class A feature\n n: INTEGER\n f deferred ensure\n masked: n = (old n).bit_and (6) end end");
    let run = project.run("export a.e --to boogie -o proofs").exits(0);
    run.complains(
        "a.e:4:10: this clause is not exported, as it has an operation on the bits of a number",
    );
    assert!(project.read("proofs/A.bpl").contains("// Not exported, as it has an operation on the bits of a number: masked: n = (old n).bit_and (6)"));
}

#[test]
fn a_name_that_boogie_reserves_and_a_clause_of_two_lines_stay_harmless() {
    let project = Project::empty();
    project.write("a.e", "note model: n deferred class A feature\n n: INTEGER\n f (call: INTEGER) deferred ensure\n n =\n call end end");
    project.run("export a.e --to boogie -o proofs").exits(0);
    let file = project.read("proofs/A.bpl");
    assert!(
        file.contains("// n = call  (a.e:4)") && !file.contains(" call: int"),
        "{file}"
    );
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error() {
    let project = Project::empty();
    project.write("a.e", "class A feature n: INTEGER end");
    project
        .run("export a.e --to boogie -o a.e")
        .exits(2)
        .complains("cannot be made a folder");
}
