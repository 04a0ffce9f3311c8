//! The same small programs on `ucum-core` and its peers: what they print, and how they fail.

use crate::row;
use crate::scratch::{Scratch, WHIPPYUNITS, our_dependency, run};
use std::process::Command;

/// What is asked, and its expression in each library.
const CASES: [(&str, [&str; 4]); 4] = [
    (
        "12 in equals 1 ft",
        [
            r#"unit!(12 "[in_i]") == unit!(1 "[ft_i]")"#,
            "Length::new::<inch>(12.0) == Length::new::<foot>(1.0)",
            "quantity!(1.0, ft) == rescale(quantity!(12.0, inch))",
            "Inch::new(12.0) == Foot::new(1.0)",
        ],
    ),
    (
        "29 cm, read in cm",
        [
            r#"in_unit!(unit!(29 "cm"), "cm").value()"#,
            "Length::new::<centimeter>(29.0).get::<centimeter>()",
            "value!(quantity!(29.0, cm), cm)",
            "Centimeter::new(29.0).value()",
        ],
    ),
    (
        "32 °F, read in °C",
        [
            r#"in_unit!(unit!(32 "[degF]"), "Cel").value()"#,
            "ThermodynamicTemperature::new::<degree_fahrenheit>(32.0).get::<degree_celsius>()",
            "value!(quantity!(32.0, degF), degC)",
            r#""it has neither""#,
        ],
    ),
    (
        "7700 mV in an `i32`, read in mV",
        [
            r#"unit!(7700i32 "mV").value()"#,
            "uom::si::i32::ElectricPotential::new::<millivolt>(7700).get::<millivolt>()",
            "value!(quantity!(7700, mV, i32), mV, i32)",
            "Quantity::<unit::Millivolt, i32>::new(7700).value()",
        ],
    ),
];
const MISTAKES: [&str; 4] = [
    r#"unit!(5 "m") + unit!(2 "s")"#,
    "Length::new::<meter>(5.0) + Time::new::<second>(2.0)",
    "quantity!(5.0, m) + quantity!(2.0, s)",
    "Meter::new(5.0) + Second::new(2.0)",
];
const IMPORTS: [&str; 4] = [
    "use ucum_core::prelude::*;",
    "use uom::si::{f64::*, electric_potential::millivolt, length::{centimeter, foot, inch, meter}, time::second,
        thermodynamic_temperature::{degree_celsius, degree_fahrenheit}};",
    "use whippyunits::{api::rescale, quantity, value};",
    "use qtty::*;",
];

pub fn report() {
    let uom = r#"uom = { version = "=0.38.0", default-features = false, features = ["si", "std", "f64", "i32"] }"#;
    let crates = [
        Scratch::new("ours-behaviour", &our_dependency()),
        Scratch::new("uom-behaviour", uom),
        Scratch::new("whippyunits", WHIPPYUNITS),
        Scratch::new(
            "qtty-behaviour",
            r#"qtty = { version = "=0.8.6", features = ["customary", "electrical"] }"#,
        ),
    ];
    let cargo = |i: usize, body: &str| {
        crates[i].write(
            "src/main.rs",
            &format!("#![allow(unused_imports)]\n{}\nfn main() {{\n    {body}\n}}", IMPORTS[i]),
        );
        let mut command = Command::new("cargo");
        command.args(["run", "--quiet"]).current_dir(&crates[i].0);
        command
    };
    let printed = [0, 1, 2, 3].map(|i| {
        let prints: String =
            CASES.iter().map(|case| format!("println!(\"{{}}\", {});", case.1[i])).collect();
        String::from_utf8_lossy(&run(&mut cargo(i, &prints)).stdout).into_owned()
    });
    for (index, case) in CASES.iter().enumerate() {
        beside_peers(case.0, printed.each_ref().map(|lines| lines.lines().nth(index).unwrap()));
    }
    let labels = [0, 1, 2, 3].map(|i| {
        let output = cargo(i, &format!("let _ = {};", MISTAKES[i])).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        let label = errors.lines().find_map(|line| Some(line.split_once("^ ")?.1.to_owned()));
        label.filter(|_| errors.starts_with("error[E0")).unwrap_or_else(|| panic!("{errors}"))
    });
    beside_peers("The error for a length plus a time", labels.each_ref().map(String::as_str));
}

fn beside_peers(measure: &str, [ours, uom, whippy, qtty]: [&str; 4]) {
    row(measure, ours, format!("uom: {uom}; whippyunits: {whippy}; qtty: {qtty}"), "");
}
