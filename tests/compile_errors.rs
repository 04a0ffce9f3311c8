//! Compile errors are the user interface, so each one has a snapshot in `tests/ui`.
//!
//! To rewrite the snapshots, run the tests with `TRYBUILD=overwrite`, and read every change.

use std::fs;
use std::path::{Path, PathBuf};

fn snapshot(name: &str) -> String {
    fs::read_to_string(format!("tests/ui/{name}.stderr")).unwrap().replace("\r\n", "\n")
}

fn snapshots() -> Vec<(PathBuf, String)> {
    let files =
        ["tests/ui", "tests/ui/features"].into_iter().flat_map(|dir| fs::read_dir(dir).unwrap());
    let paths = files
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("stderr".as_ref()));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn count_errors(snapshot: &str) -> usize {
    snapshot.lines().filter(|line| line.starts_with("error")).count()
}

#[test]
fn mistakes_fail_to_compile() {
    let cases = trybuild::TestCases::new();
    // A passing case makes trybuild run `cargo build`, which some errors need.
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/*.rs");
    if cfg!(feature = "integrations") {
        cases.compile_fail("tests/ui/features/*.rs");
    }
}

#[test]
fn length_plus_time_is_one_short_error() {
    // With the annotations, rustc prints each name with its path.
    for (case, path) in [("length_plus_time", ""), ("annotated_sum", "ucum_core::")] {
        let error = snapshot(case);
        assert_eq!(count_errors(&error), 1);
        for name in ["Length", "Time"] {
            assert!(error.contains(&format!("Quantity<{path}{name}>")), "{error}");
        }
        assert!(error.lines().count() <= 12 && error.chars().count() <= 450, "{error}");
    }
}

#[test]
fn each_bad_string_gives_one_error() {
    let source = fs::read_to_string("tests/ui/bad_strings.rs").unwrap();
    assert_eq!(count_errors(&snapshot("bad_strings")), source.matches("unit!").count());
}

#[test]
fn no_error_shows_the_engine() {
    let all = snapshots();
    assert!(all.len() > 40);
    for (path, error) in all {
        // uom's own types are spelled in `typenum`.
        let error: String = error.lines().filter(|line| !line.contains("uom::si::")).collect();
        for inside in ["UInt", "PInt", "NInt", "B1", "Term<", "Digit<", "Terms", "Mixed<"] {
            assert!(!error.contains(inside), "{} shows {inside}", path.display());
        }
    }
}

#[test]
fn the_manual_quotes_real_errors() {
    let all = snapshots();
    for page in ["README.md", "docs/compile-errors.md"] {
        let text = fs::read_to_string(Path::new(page)).unwrap().replace("\r\n", "\n");
        let quotes: Vec<&str> = text
            .split("```text\nerror")
            .skip(1)
            .map(|block| block.split("```").next().unwrap())
            .collect();
        assert!(!quotes.is_empty(), "{page}");
        for quote in quotes {
            assert!(
                all.iter().any(|(_, error)| error.replace("\r\n", "\n").contains(quote)),
                "{page} is stale:\nerror{quote}"
            );
        }
    }
}

#[test]
fn mixing_kinds_origins_or_levels_is_one_error_with_both_names() {
    for (case, names) in [
        ("two_kinds_added", ["AbsorbedDose", "EquivalentDose"]),
        ("kind_in_anothers_unit", ["AbsorbedDose", "EquivalentDose"]),
        ("two_origins_subtracted", ["SeaLevel", "Ground"]),
        ("gauge_compared_with_absolute", ["Gauge", "Absolute"]),
        ("gauge_shown_as_absolute", ["Gauge", "Absolute"]),
        ("two_levels_added", ["Level<Power>", "Level<Dimensionless>"]),
    ] {
        let error = snapshot(case);
        assert!(
            count_errors(&error) == 1 && names.iter().all(|name| error.contains(name)),
            "{error}"
        );
    }
}

#[test]
fn each_bad_line_of_a_vocabulary_gives_one_error_on_that_line() {
    let error = snapshot("bad_vocabulary");
    let lines =
        error.lines().filter_map(|line| line.split_once("bad_vocabulary.rs:")?.1.split(':').next());
    let mut lines: Vec<u32> = lines.map(|line| line.parse().unwrap()).collect();
    lines.sort();
    assert_eq!(lines, [3, 5, 6, 9, 10, 11, 12]);
}

#[test]
fn a_mistake_with_a_matrix_is_one_short_error_in_the_users_names() {
    for (case, words) in [
        ("missing_transpose", "`Matrix<Track, Dual<Track>>` by `Matrix<Track, Track>`"),
        ("factors_in_wrong_order", "`Matrix<Track, Track>` by `Matrix<Fix, Track>`"),
        ("wrong_entry", "expected `Quantity<Frequency>`, found `Quantity<Time>`"),
        ("another_states_field", "expected `Field<Fix, _>`, found `Field<Track, "),
        ("rate_added_to_state", "found `Matrix<Track, One, Frequency>`"),
        ("field_is_no_quantity", "count: f64"),
    ] {
        let error = snapshot(&format!("features/{case}"));
        assert!(
            count_errors(&error) == 1 && error.lines().count() <= 15 && error.contains(words),
            "{error}"
        );
    }
}

#[test]
fn the_slips_of_a_newcomer_name_their_cause() {
    for (case, words) in [
        ("dimension_for_quantity", "write `Quantity<ucum_core::Length>`"),
        ("in_unit_own_number", "cannot convert a `Interval`"),
        ("rise_compared_with_reading", "a rise cannot be compared"),
    ] {
        let error = snapshot(case);
        assert!(
            count_errors(&error) == 1 && error.lines().next().unwrap().contains(words),
            "{error}"
        );
    }
}
