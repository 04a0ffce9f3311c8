//! A stored uncertain value keeps its sources, in a file and in another process.

use crate::format::Format::*;
use crate::support::assert_close;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, from_value, json, to_string};
use ucum_core::prelude::*;
use ucum_core::uncertain::{self, Uncertain};

type Doubted = Quantity<Length, Uncertain>;

#[derive(Serialize, Deserialize)]
struct Pair {
    a: Doubted,
    b: Doubted,
}

fn pair() -> Pair {
    let a = unit!(10 +- 3 "m");
    Pair { a, b: a + unit!(1 +- 0.01 "m") }
}

#[track_caller]
fn assert_deviation(length: Doubted, metres: f64) {
    assert_close(length.deviation().unwrap().si_value(), metres, 1e-12);
}

#[test]
fn correlations_survive_every_format() {
    let held = pair();
    for format in [Json, Toml, Yaml, Ron, Cbor, MessagePack, Xml, Bincode, Postcard, Csv, Query] {
        let Pair { a, b } = format.read(&format.write(&held).unwrap()).unwrap();
        assert_deviation(b - a, 0.01);
        assert_deviation(b + a, 6f64.hypot(0.01));
        assert_deviation(a - held.a, 0.0);
    }
}

/// Run by the next test, as a process of its own. It adds its own pair to those that it is handed.
#[test]
fn a_run_hands_on_what_it_reads() {
    let handed = std::env::var("HANDED_PAIRS").unwrap_or("[]".into());
    let mut pairs: Vec<Pair> = from_str(&handed).unwrap();
    assert_eq!(to_string(&pairs).unwrap().len(), handed.len());
    pairs.push(pair());
    println!("pairs: {}", to_string(&pairs).unwrap());
}

#[test]
fn each_run_has_sources_of_its_own() {
    let run = |handed: &str| {
        let mut command = std::process::Command::new(std::env::current_exe().unwrap());
        let output = command
            .args(["a_run_hands_on", "--nocapture"])
            .env("HANDED_PAIRS", handed)
            .output()
            .unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        text.lines().find_map(|line| Some(line.split_once("pairs: ")?.1.to_owned())).unwrap()
    };
    let first = run("[]");
    let ([direct], [handed_on, second]): ([Pair; 1], [Pair; 2]) =
        (from_str(&first).unwrap(), from_str(&run(&first)).unwrap());
    assert_deviation(direct.b - handed_on.a, 0.01);
    // Both runs numbered their sources from zero.
    assert_deviation(second.a - direct.a, 3f64.hypot(3.0));
}

#[test]
fn a_budget_of_correlated_inputs_survives() {
    let inputs =
        uncertain::correlated((unit!(2 +- 0.25 "m"), unit!(6 +- 1 "m")), [[1.0, 0.5], [0.5, 1.0]])
            .unwrap();
    let (a, b): (Doubted, Doubted) = from_str(&to_string(&inputs).unwrap()).unwrap();
    assert_close(a.correlation(b).unwrap(), 0.5, 1e-14);
    assert!((a + b).contribution_of(a).is_none());
}

#[test]
fn sources_that_do_not_fit_or_add_up_are_errors() {
    let many: Quantity<Length, Uncertain<64>> =
        (0..64).map(|_| unit!(1 +- 0.1 "[in_i]").with_room()).sum();
    let stored = to_string(&many).unwrap();
    assert_eq!(
        (from_str::<Quantity<Length, Uncertain<64>>>(&stored).unwrap() - many).deviation(),
        Some(unit!(0 "m"))
    );
    let error = |text: &str| from_value::<Doubted>(json!(text)).unwrap_err().to_string();
    assert!(error(stored.trim_matches('"')).contains("more than 16 sources"));
    assert!(error("1.0 ± 0.5 m from 0123456789abcde0:0.25").contains("do not add up"));
    assert!(error("1.0 ± 0.5 m from 0123456789abcde0:NaN").contains("do not add up"));
    assert!(error("1.0 ± 0.5 m from here").contains("malformed"));
    assert!(error("6.674 ± 0.002e-11 m").contains("exponent"));
    assert!(from_str::<Quantity<Length>>(&to_string(&pair().a).unwrap()).is_err());
}

#[test]
fn the_form_without_sources_is_chosen_by_name() {
    #[derive(Serialize, Deserialize)]
    struct Report(#[serde(with = "ucum_core::stored::independent")] Vec<Doubted>);
    let a = unit!(10 +- 3 "m");
    let stored = to_string(&Report(vec![a, a])).unwrap();
    assert_eq!(stored, r#"["10.0 ± 3.0 m","10.0 ± 3.0 m"]"#);
    let Report(read) = from_str(&stored).unwrap();
    assert_eq!(read[0].correlation(read[1]), Some(0.0));
}
