//! What the libraries cost at run time, and how often they round correctly.

use crate::{least, row};
use std::hint::black_box;
use std::time::Instant;
use ucum_core::{Catalogue, Converter, DynDimension, DynQuantity, Unit};

type Convert = fn(f64, &str, &str) -> Option<f64>;

const PEERS: [&str; 2] = ["ucum-units", "octofhir-ucum"];
const PARSERS: [fn(&str) -> bool; 3] = [
    |code| black_box(&code.parse::<Unit>()).is_ok(),
    |code| black_box(&ucum::analyze(code)).is_ok(),
    |code| black_box(&octofhir_ucum::analyse(code)).is_ok(),
];
const CONVERTERS: [Convert; 3] = [
    |value, from, to| ucum_core::convert(value, from, to).ok(),
    |value, from, to| ucum::convert(value, from, to).ok(),
    |value, from, to| octofhir_ucum::convert(value, from, to).ok(),
];

/// Nanoseconds for each item.
fn time<T>(items: &[T], mut work: impl FnMut(&T)) -> f64 {
    let start = Instant::now();
    items.iter().for_each(|item| work(black_box(item)));
    start.elapsed().as_secs_f64() * 1e9 / items.len() as f64
}

fn beside_peers(measure: &str, times: [f64; 3]) {
    for (peer, time) in PEERS.iter().zip(&times[1..]) {
        row(
            measure,
            format!("{:.0} ns", times[0]),
            format!("{peer}: {time:.0} ns"),
            format!("{:.1}× as fast", time / times[0]),
        );
    }
}

/// UCUM's common codes if `UCUM_DATA` has them, and else some of the same kind.
fn codes() -> (Vec<String>, &'static str) {
    if let Some(folder) = std::env::var_os("UCUM_DATA") {
        let table = std::fs::read_to_string(std::path::Path::new(&folder).join("common-units.tsv"))
            .unwrap();
        return (
            table
                .lines()
                .skip(1)
                .filter_map(|line| line.split('\t').next())
                .map(String::from)
                .collect(),
            "common",
        );
    }
    let above = [
        "mg", "ug", "mmol", "nmol", "mL", "U", "meq", "10*3", "m[IU]", "kcal", "{cells}", "[lb_av]",
    ];
    let below = ["", "/L", "/dL", "/mL", "/kg", "/g{creat}", "/(24.h)", "/min/m2", "/kg/d"];
    (
        above.iter().flat_map(|above| below.map(|below| format!("{above}{below}"))).collect(),
        "generated",
    )
}

pub fn report() {
    // Only what every library takes is timed, so that none gains by failing early.
    let (mut codes, kind) = codes();
    codes.retain(|code| PARSERS.iter().all(|parse| parse(code)));
    beside_peers(
        &format!("Parse one of {} {kind} codes", codes.len()),
        least(300, |i| time(&codes, |code| _ = PARSERS[i](code))),
    );

    let units: Vec<Unit> = codes.iter().map(|code| code.parse().unwrap()).collect();
    let pair = |i: usize| {
        let next = (1..units.len())
            .map(|step| (i + step) % units.len())
            .find(|&j| units[j].dimension() == units[i].dimension() && units[j] != units[i])?;
        Some((
            [5.5, 0.29, 120.0, 98.6, 1234.567, 0.0042][i % 6],
            codes[i].as_str(),
            codes[next].as_str(),
        ))
    };
    let pairs: Vec<(f64, &str, &str)> = (0..units.len())
        .filter_map(pair)
        .filter(|&(value, from, to)| {
            CONVERTERS.iter().all(|convert| convert(value, from, to).is_some())
        })
        .collect();
    let times = least(300, |i| {
        time(&pairs, |&(value, from, to)| _ = black_box(CONVERTERS[i](value, from, to)))
    });
    beside_peers(&format!("`convert` one of {} pairs of them", pairs.len()), times);
    beside_peers(
        "`convert` 98.6 `[degF]` to `Cel`",
        least(300, |i| {
            time(&[98.6; 100], |&value| _ = black_box(CONVERTERS[i](value, "[degF]", "Cel")))
        }),
    );

    rounding();
    slices();
    arithmetic();
}

/// The tests check our results against big rationals, so they serve as the nearest floats here.
fn rounding() {
    let catalogue = Catalogue::new();
    let atoms: Vec<_> = catalogue
        .units()
        .iter()
        .filter(|entry| {
            entry.is_ucum() && !entry.unit().is_special() && !entry.unit().is_arbitrary()
        })
        .collect();
    let pairs = atoms.iter().flat_map(|a| atoms.iter().map(|b| (a.code(), b.code())));
    let results: Vec<(&str, &str, f64)> =
        pairs.filter_map(|(from, to)| Some((from, to, CONVERTERS[0](1.0, from, to)?))).collect();
    for (peer, convert) in PEERS.iter().zip(&CONVERTERS[1..]) {
        let same = results
            .iter()
            .filter(|&&(from, to, nearest)| convert(1.0, from, to) == Some(nearest))
            .count();
        row(
            "Pairs of linear atoms that give the nearest `f64`",
            results.len(),
            format!("{peer}: {same}"),
            "",
        );
    }
}

fn slices() {
    let converter = Converter::new(&"[in_i]".parse().unwrap(), &"m".parse().unwrap()).unwrap();
    let mut values = vec![0.0; 1_000_000];
    let [ours, plain] = least(300, |i| {
        values.fill(1.5);
        time(&[0.0254], |&factor| match i {
            0 => black_box(&converter).convert_fast(black_box(&mut values)),
            _ => black_box(&mut values).iter_mut().for_each(|value| *value *= factor),
        })
    });
    row(
        "`convert_fast` on a million values",
        format!("{:.0} µs", ours / 1e3),
        format!("a plain loop: {:.0} µs", plain / 1e3),
        format!("{:.2}×", ours / plain),
    );
}

fn arithmetic() {
    let [force, speed]: [DynDimension; 2] = ["MLT-2", "LT-1"].map(|code| code.parse().unwrap());
    let [a, b, c]: [DynQuantity; 3] =
        ["36 km/h", "2.5 m/s", "0.5 h"].map(|text| text.parse().unwrap());
    let operations: [(&str, &dyn Fn() -> bool); 4] = [
        ("`DynDimension` product", &|| black_box(&(black_box(&force) * &speed)).is_ok()),
        ("`DynQuantity` sum, in two units", &|| black_box(&(black_box(&a) + &b)).is_ok()),
        ("`DynQuantity` product", &|| black_box(&(black_box(&a) * &c)).is_ok()),
        ("`DynQuantity` comparison", &|| black_box(black_box(&a).checked_cmp(&b)).is_ok()),
    ];
    for (name, operation) in operations {
        let [nanoseconds] = least(200, |_| time(&[(); 200], |()| assert!(operation())));
        row(name, format!("{nanoseconds:.0} ns"), "", "");
    }
}
