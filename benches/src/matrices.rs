//! What a Kalman filter on states costs, to run and to check.

use crate::machine_code::{instructions, stdout};
use crate::scratch::{Scratch, our_dependency_with};
use crate::{least, row};
use std::process::Command;

pub fn report() {
    let ours = our_dependency_with("nalgebra");
    let nalgebra =
        "nalgebra = { version = \"0.35\", default-features = false, features = [\"std\"] }";
    let filter = Scratch::new("filter", &format!("{ours}\n{nalgebra}\n[features]\ntyped = []"));
    filter.write("src/main.rs", include_str!("../filter/main.rs"));
    let cases = [
        (4, "1", ""),
        (15, "1", ""),
        (4, "1e-12", ", and scales 10¹² apart"),
        (15, "1e-12", ", and scales 10¹² apart"),
    ];
    let [typed, bare] = ["typed", ""].map(|features| {
        filter.cargo(&["build", "--release", "--features", features]);
        let binary = filter.0.join("target/release/subject");
        cases.map(|(size, scale, _)| {
            (
                instructions(&binary, &size.to_string(), &[scale]),
                stdout(Command::new(&binary).arg(scale)),
            )
        })
    });
    for (((size, _, remark), (ours, allocations)), (bare, _)) in cases.iter().zip(typed).zip(bare) {
        row(
            &format!("A filter step with {size} states{remark}: instructions run"),
            ours,
            format!("bare: {bare}"),
            format!("{:.2}×, {} allocations", ours as f64 / bare as f64, allocations.trim()),
        );
    }

    let crates = [
        Scratch::new("our-filter", &ours),
        Scratch::new("whippy-filter", "whippyalgebra = \"=0.1.1\"\nwhippyunits = \"=0.3.1\""),
    ];
    let check = |i: usize| {
        crates[i].write(
            "src/lib.rs",
            [include_str!("../filter/ours.rs"), include_str!("../filter/whippy.rs")][i],
        );
        crates[i].cargo(&["check"]).seconds
    };
    let cold: [f64; 2] = least(1, |i| {
        crates[i].write("src/lib.rs", "");
        crates[i].cargo(&["clean"]);
        check(i)
    });
    for (name, [ours, whippy]) in
        [("`cargo check` of a filter, after an edit", least(8, check)), ("The same, cold", cold)]
    {
        row(
            name,
            format!("{ours:.2} s"),
            format!("whippyalgebra: {whippy:.2} s"),
            format!("{:.2}×", ours / whippy),
        );
    }
}
