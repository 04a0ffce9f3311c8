//! The same small programs on `ucum-core`, `uom` and `whippyunits`: what they print, and how they fail.

use crate::row;
use crate::scratch::{Scratch, WHIPPYUNITS, our_dependency, run};
use std::process::Command;

/// What is asked, and its expression in each library.
const CASES: [(&str, [&str; 3]); 4] = [
    (
        "12 in equals 1 ft",
        [
            r#"unit!(12 "[in_i]") == unit!(1 "[ft_i]")"#,
            "Length::new::<inch>(12.0) == Length::new::<foot>(1.0)",
            "quantity!(1.0, ft) == rescale(quantity!(12.0, inch))",
        ],
    ),
    (
        "29 cm, read in cm",
        [
            r#"in_unit!(unit!(29 "cm"), "cm").value()"#,
            "Length::new::<centimeter>(29.0).get::<centimeter>()",
            "value!(quantity!(29.0, cm), cm)",
        ],
    ),
    (
        "32 °F, read in °C",
        [
            r#"in_unit!(unit!(32 "[degF]"), "Cel").value()"#,
            "ThermodynamicTemperature::new::<degree_fahrenheit>(32.0).get::<degree_celsius>()",
            "value!(quantity!(32.0, degF), degC)",
        ],
    ),
    (
        "7700 mV in an `i32`, read in mV",
        [
            r#"unit!(7700i32 "mV").value()"#,
            "uom::si::i32::ElectricPotential::new::<millivolt>(7700).get::<millivolt>()",
            "value!(quantity!(7700, mV, i32), mV, i32)",
        ],
    ),
];
const MISTAKES: [&str; 3] = [
    r#"unit!(5 "m") + unit!(2 "s")"#,
    "Length::new::<meter>(5.0) + Time::new::<second>(2.0)",
    "quantity!(5.0, m) + quantity!(2.0, s)",
];
const IMPORTS: [&str; 3] = [
    "use ucum_core::prelude::*;",
    "use uom::si::{f64::*, electric_potential::millivolt, length::{centimeter, foot, inch, meter}, time::second,
        thermodynamic_temperature::{degree_celsius, degree_fahrenheit}};",
    "use whippyunits::{api::rescale, quantity, value};",
];

pub fn report() {
    let uom = r#"uom = { version = "=0.38.0", default-features = false, features = ["si", "std", "f64", "i32"] }"#;
    let crates = [
        Scratch::new("ours-behaviour", &our_dependency()),
        Scratch::new("uom-behaviour", uom),
        Scratch::new("whippyunits", WHIPPYUNITS),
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
    let [ours, uom, whippy] = [0, 1, 2].map(|i| {
        let prints: String =
            CASES.iter().map(|case| format!("println!(\"{{}}\", {});", case.1[i])).collect();
        String::from_utf8_lossy(&run(&mut cargo(i, &prints)).stdout).into_owned()
    });
    for (((case, ours), uom), whippy) in
        CASES.iter().zip(ours.lines()).zip(uom.lines()).zip(whippy.lines())
    {
        row(case.0, ours, format!("uom: {uom}; whippyunits: {whippy}"), "");
    }
    let [ours, uom, whippy] = [0, 1, 2].map(|i| {
        let output = cargo(i, &format!("let _ = {};", MISTAKES[i])).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        let label = errors.lines().find_map(|line| Some(line.split_once("^ ")?.1.to_owned()));
        label.filter(|_| errors.starts_with("error[E0")).unwrap_or_else(|| panic!("{errors}"))
    });
    row(
        "The error for a length plus a time",
        ours,
        format!("uom: {uom}; whippyunits: {whippy}"),
        "",
    );
}
