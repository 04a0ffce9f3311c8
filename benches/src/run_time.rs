//! What the libraries cost at run time, and how often they round correctly.

use crate::{least, row};
use std::fmt::Write;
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
pub fn time<T>(items: &[T], mut work: impl FnMut(&T)) -> f64 {
    let start = Instant::now();
    items.iter().for_each(|item| work(black_box(item)));
    start.elapsed().as_secs_f64() * 1e9 / items.len() as f64
}

fn beside_peers(measure: &str, times: [f64; 3]) {
    let beside = format!("{}: {:.0} ns; {}: {:.0} ns", PEERS[0], times[1], PEERS[1], times[2]);
    let ratios = format!("{:.1}× and {:.0}× as fast", times[1] / times[0], times[2] / times[0]);
    row(measure, format!("{:.0} ns", times[0]), beside, ratios);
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

    conversions(&codes);
    rounding();
    slices();
    exact_variables();
    arithmetic();
    printing();
}

/// Each code with the next one that `takes` accepts.
fn pairs(codes: &[String], takes: fn(&Unit, &Unit) -> bool) -> Vec<[&str; 2]> {
    let units: Vec<Unit> = codes.iter().map(|code| code.parse().unwrap()).collect();
    let pair = |i: usize| {
        let mut others = (1..units.len()).map(|step| (i + step) % units.len());
        let next = others.find(|&j| takes(&units[i], &units[j]))?;
        Some([codes[i].as_str(), codes[next].as_str()])
    };
    (0..units.len()).filter_map(pair).collect()
}

/// Seeded numbers from 0 to 1, with every digit of a float.
fn fractions() -> impl Iterator<Item = f64> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(next(&7), next).map(|state| (state >> 11) as f64 / (1u64 << 53) as f64)
}

fn conversions(codes: &[String]) {
    let like = pairs(codes, |a, b| a.dimension() == b.dimension() && a != b);
    // A seeded choice among all that convert, so that a mole meets a plain number as often as it can.
    let units: Vec<Unit> = codes.iter().map(|code| code.parse().unwrap()).collect();
    let index = |fraction: f64| (fraction * codes.len() as f64) as usize;
    let drawn: Vec<usize> = fractions().map(index).take(40_000).collect();
    let any: Vec<[&str; 2]> = (drawn.chunks(2))
        .filter(|pair| units[pair[0]].is_commensurable(&units[pair[1]]))
        .map(|pair| [codes[pair[0]].as_str(), codes[pair[1]].as_str()])
        .collect();
    let counted = pairs(codes, |a, b| a.dimension() != b.dimension() && a.is_commensurable(b));
    let scales = ["Cel", "[degF]", "K", "[degR]"];
    let degrees = scales
        .iter()
        .flat_map(|from| scales.iter().filter(move |to| *to != from).map(|to| [*from, *to]));
    let degrees: Vec<[&str; 2]> = degrees.cycle().take(600).collect();

    let short: Vec<f64> = [5.5, 0.29, 120.0, 98.6, 1234.567, 0.0042].repeat(200);
    let long: Vec<f64> = fractions().map(|x| 10f64.powf(6.0 * x - 3.0)).take(1_200).collect();
    let extreme: Vec<f64> =
        fractions().map(|x| 10f64.powf(-20.0 - 200.0 * x)).take(1_200).collect();
    let readings: Vec<f64> =
        fractions().map(|x| (x * 16_000.0).round() / 100.0).take(600).collect();
    let computed: Vec<f64> = fractions().map(|x| x * 160.0).take(600).collect();
    type Row<'a> = (&'a str, &'a [[&'a str; 2]], &'a [f64]);
    let rows: [Row<'_>; 7] = [
        ("short decimals, between like units", &like, &short),
        ("17 digits, between like units", &like, &long),
        ("17 digits below 1e-20, between like units", &like, &extreme),
        ("short decimals, between any commensurable units", &any, &short),
        ("short decimals, between moles and plain numbers", &counted, &short),
        ("temperatures with two decimals", &degrees, &readings),
        ("temperatures with 17 digits", &degrees, &computed),
    ];
    for (name, pairs, values) in rows {
        let mut cases: Vec<(f64, [&str; 2])> =
            values.iter().copied().zip(pairs.iter().copied()).collect();
        cases.retain(|&(value, [from, to])| {
            CONVERTERS.iter().all(|convert| convert(value, from, to).is_some())
        });
        let times = least(100, |i| {
            time(&cases, |&(value, [from, to])| _ = black_box(CONVERTERS[i](value, from, to)))
        });
        beside_peers(&format!("`convert` {name} ({} cases)", cases.len()), times);
    }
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

fn printing() {
    let (mut text, counts) = (String::new(), ucum_core::unit!(2048u16 "3300.mV/4095"));
    let values: [&dyn std::fmt::Display; 2] = [&counts, &ucum_core::unit!(1.65 "V")];
    let [scaled, quantity] = least(200, |i| {
        time(&[(); 200], |()| {
            text.clear();
            write!(text, "{}", black_box(values[i])).unwrap();
        })
    });
    row(
        "Print a `Scaled` in `3300.mV/4095`",
        format!("{scaled:.0} ns"),
        format!("a `Quantity`: {quantity:.0} ns"),
        format!("{:.1}×", scaled / quantity),
    );
}

fn arithmetic() {
    let [force, speed]: [DynDimension; 2] = ["MLT-2", "LT-1"].map(|code| code.parse().unwrap());
    let [a, b, c, d]: [DynQuantity; 4] =
        ["36 km/h", "2.5 m/s", "0.5 h", "9.81 kg.m/s2"].map(|text| text.parse().unwrap());
    let operations: [(&str, &dyn Fn() -> bool); 5] = [
        ("`DynQuantity` sum, `km/h` and `m/s`", &|| black_box(&(black_box(&a) + &b)).is_ok()),
        ("`DynQuantity` product, `km/h` and `h`", &|| black_box(&(black_box(&a) * &c)).is_ok()),
        ("`DynQuantity` product, `km/h` and `kg.m/s2`", &|| {
            black_box(&(black_box(&a) * &d)).is_ok()
        }),
        ("`DynQuantity` comparison", &|| black_box(black_box(&a).try_cmp(&b)).is_ok()),
        ("`DynDimension` product", &|| black_box(&(black_box(&force) * &speed)).is_ok()),
    ];
    let times: [f64; 5] = least(200, |i| time(&[(); 200], |()| assert!(operations[i].1())));
    for ((name, _), nanoseconds) in operations.iter().zip(times) {
        let (sum, ratio) =
            (format!("the sum: {:.0} ns", times[0]), format!("{:.1}×", nanoseconds / times[0]));
        row(name, format!("{nanoseconds:.0} ns"), sum, ratio);
    }
}

fn exact_variables() {
    let numbers: Vec<f64> = (1..=1_000).map(|i| f64::from(i) / 100.0).collect();
    let [exact, converted] = least(300, |i| match i {
        0 => time(&numbers, |&x| _ = black_box(ucum_core::unit!(x "[in_i]", exact))),
        _ => time(&numbers, |&x| _ = black_box(ucum_core::convert(x, "[in_i]", "m"))),
    });
    let (beside, ratio) = (format!("`convert`: {converted:.0} ns"), exact / converted);
    row("`unit!(x \"[in_i]\", exact)`", format!("{exact:.0} ns"), beside, format!("{ratio:.2}×"));
}
