//! Compile errors are the user interface, so each one has a snapshot in `tests/ui`.
//!
//! The snapshots are exact for one compiler. To rewrite them, run the tests there with
//! `TRYBUILD=overwrite`, and read every change. Any other compiler may lay an error out in its own
//! way, so there each case must fail with the names that its snapshot has.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const SNAPSHOT_COMPILER: &str = "rustc 1.95.";

fn snapshot(name: &str) -> String {
    fs::read_to_string(format!("{name}.stderr")).unwrap().replace("\r\n", "\n")
}

fn snapshots() -> Vec<(PathBuf, String)> {
    let files = [".", "features"].into_iter().flat_map(|dir| fs::read_dir(dir).unwrap());
    let paths = files
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("stderr".as_ref()));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn count_errors(snapshot: &str) -> usize {
    snapshot.lines().filter(|line| line.starts_with("error")).count()
}

fn compile_cases(folder: &Path) {
    let cases = trybuild::TestCases::new();
    // A passing case makes trybuild run `cargo build`, which some errors need.
    cases.pass("pass/*.rs");
    cases.compile_fail(folder.join("*.rs"));
    if cfg!(feature = "integrations") {
        cases.compile_fail(folder.join("features/*.rs"));
    }
}

fn has_snapshot_compiler() -> bool {
    let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap().stdout;
    version.starts_with(SNAPSHOT_COMPILER.as_bytes())
}

/// What a compiler says, without the lines of source that it quotes.
fn said(errors: &str) -> Vec<&str> {
    let is_source = |line: &str| line.trim_start().starts_with(|c: char| c.is_ascii_digit());
    errors.lines().filter(|line| !is_source(line) && !line.contains("-->")).collect()
}

/// What any compiler must say too: all of a macro's own message, and the types that an error of
/// the compiler's names in its first line and its labels.
fn names(snapshot: &str) -> Vec<&str> {
    let (mut names, mut in_note) = (Vec::new(), false);
    for line in said(snapshot) {
        in_note = !line.starts_with("error")
            && (in_note || line.contains("note:") || line.contains("help:"));
        if let Some(message) = line.strip_prefix("error: ") {
            names.push(message);
        } else if let Some((_, message)) = line.split_once("evaluation panicked: ") {
            names.push(message);
        } else if !in_note {
            let quoted = line.split('`').skip(1).step_by(2);
            let words = quoted.flat_map(|code| code.split(|c: char| !c.is_alphanumeric()));
            names.extend(words.filter(|word| {
                let is_number = word.trim_start_matches(['u', 'i', 'f']).parse::<u8>().is_ok();
                is_number || (word.len() > 2 && word.contains(char::is_uppercase))
            }));
        }
    }
    names
}

#[test]
fn mistakes_fail_to_compile() {
    if let Some(copies) = std::env::var_os("UCUM_UI_COPIES") {
        return compile_cases(copies.as_ref());
    } else if has_snapshot_compiler() {
        return compile_cases("".as_ref());
    }
    // trybuild hands over its errors only as snapshots. So this test runs again, and writes those of copies.
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let copy_of = |path: &Path| copies.join(path);
    let _ = fs::remove_dir_all(&copies);
    fs::create_dir_all(copies.join("features")).unwrap();
    let mut cases = snapshots();
    cases.retain(|(path, _)| cfg!(feature = "integrations") || !path.starts_with("features"));
    for source in cases.iter().map(|(path, _)| path.with_extension("rs")) {
        fs::copy(&source, copy_of(&source)).unwrap();
    }
    let mut again = Command::new(std::env::current_exe().unwrap());
    again.args(["--exact", "mistakes_fail_to_compile"]);
    let run = again.env("UCUM_UI_COPIES", &copies).env("TRYBUILD", "overwrite").output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));

    for (path, snapshot) in &cases {
        let errors = fs::read_to_string(copy_of(path)).unwrap();
        let said = said(&errors).join("\n");
        for name in names(snapshot) {
            assert!(said.contains(name), "{} no longer says {name}:\n{errors}", path.display());
        }
    }
}

#[test]
fn every_snapshot_has_names_for_other_compilers_to_say() {
    for (path, snapshot) in snapshots() {
        assert!(!names(&snapshot).is_empty(), "{}", path.display());
    }
    assert!(
        ["Length", "Time"].iter().all(|name| names(&snapshot("length_plus_time")).contains(name))
    );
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
    let source = fs::read_to_string("bad_strings.rs").unwrap();
    assert_eq!(count_errors(&snapshot("bad_strings")), source.matches("unit!").count());
}

#[test]
fn no_error_shows_the_engine() {
    let all = snapshots();
    assert!(all.len() > 40);
    let is_digit = |c: char| c.is_ascii_digit();
    for (path, error) in all {
        // uom's own types are spelled in `typenum`.
        let error: String = error.lines().filter(|line| !line.contains("uom::si::")).collect();
        for inside in ["UInt", "PInt", "NInt", "B1", "Term<", "Digit<", "Terms", "Mixed<"] {
            assert!(!error.contains(inside), "{} shows {inside}", path.display());
        }
        // An origin's key depends on its mark alone, and rustc may quote it in a last hint.
        let mut pieces = error.split("OriginKey<").map(|piece| piece.trim_start_matches(is_digit));
        let has_key = |piece: &str| piece.split(|c| !is_digit(c)).any(|number| number.len() >= 24);
        assert!(!pieces.any(has_key), "{} shows a key", path.display());
    }
}

#[test]
fn the_manual_quotes_real_errors() {
    let all = snapshots();
    for page in ["README.md", "ucum-core/docs/compile-errors.md"] {
        let text = fs::read_to_string(Path::new("../..").join(page)).unwrap().replace("\r\n", "\n");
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
        ("in_unit_own_number", "cannot convert a `Bracket`"),
        ("rise_compared_with_reading", "cannot be compared with a temperature reading"),
    ] {
        let error = snapshot(case);
        assert!(
            count_errors(&error) == 1 && error.lines().next().unwrap().contains(words),
            "{error}"
        );
    }
}
