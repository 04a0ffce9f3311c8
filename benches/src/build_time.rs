//! What the libraries cost to build.

use crate::formulas::Library;
use crate::scratch::{QTTY, Scratch, Usage, WHIPPYUNITS, our_dependency, our_dependency_with};
use crate::{formulas, least, row};

fn seconds(time: f64) -> String {
    format!("{time:.2} s")
}

/// A program that parses, converts and prints.
const CONVERTER: &str = r#"
use ucum_core::{DynQuantity, Error, Quantity, Velocity, convert};
fn main() -> Result<(), Error> {
    let text: Vec<String> = std::env::args().collect();
    let (read, typed) = (DynQuantity::parse_lenient(&text[1])?, text[2].parse::<Quantity<Velocity>>()?);
    println!("{} {}", read.convert_to(&text[3].parse()?)?, typed.human());
    println!("{}", convert(read.value(), &text[3], &text[4])?);
    Ok(())
}"#;

const OURS: &str = "use ucum_core::prelude::*;\npub fn f() -> Quantity<Force> { unit!(5 \"N\") }";

/// The smallest use of each library that a cold build is timed for.
const ONE_LINERS: [(&str, &str); 6] = [
    ("ours", OURS),
    (
        "uom",
        "use uom::si::{f64::Force, force::newton};\npub fn f() -> Force { Force::new::<newton>(5.0) }",
    ),
    (
        "whippyunits",
        "use whippyunits::{qty, quantity};\npub fn f() -> qty!(N) { quantity!(5.0, N) }",
    ),
    ("qtty", "pub fn f() -> qtty::Newton { qtty::Newton::new(5.0) }"),
    ("text", OURS),
    ("generic", OURS),
];

fn one_liner(library: usize) -> Scratch {
    let [ours, text, generic] = ["std", "text", "generic"].map(our_dependency_with);
    let dependency = [&ours, "uom = \"=0.38.0\"", WHIPPYUNITS, QTTY, &text, &generic][library];
    let subject = Scratch::new(ONE_LINERS[library].0, dependency);
    subject.write("src/lib.rs", ONE_LINERS[library].1);
    subject.cargo(&["fetch"]);
    subject
}

/// What a user pays for a release build: once for the dependencies, and after each edit.
pub fn report_release() {
    let crates = [0, 1, 3, 4].map(one_liner);
    let cold = |i: usize, jobs: &str| {
        crates[i].cargo(&["clean"]);
        crates[i].cargo(&["build", "--release", "--offline", "--jobs", jobs])
    };
    let [ours, uom, qtty, text] = least(2, |i| cold(i, "1").seconds);
    beside("Cold release build, one job", ours, "uom", uom);
    beside("Cold release build, one job", ours, "qtty", qtty);
    beside("The same, with `text`", text, "uom", uom);
    let [ours, uom]: [Usage; 2] = [0, 1].map(|i| cold(i, "2"));
    beside("Cold release build, two jobs", ours.seconds, "uom", uom.seconds);
    beside("The same, by the clock", ours.clock, "uom", uom.clock);

    let programs = [CONVERTER, "fn main() { println!(\"{}\", std::env::args().count()) }"];
    let [parsing, empty] = least(4, |i| {
        crates[3].write("src/main.rs", programs[i]);
        crates[3].cargo(&["build", "--release", "--offline"]).seconds
    });
    beside(
        "Release rebuild of a program that parses, converts and prints",
        parsing,
        "an empty one",
        empty,
    );
}

fn beside(measure: &str, ours: f64, peer: &str, theirs: f64) {
    row(
        measure,
        seconds(ours),
        format!("{peer}: {}", seconds(theirs)),
        format!("{:.2}×", ours / theirs),
    );
}

/// What each of the larger features adds to our own crates, once the crate that it serves is built.
pub fn report_features() {
    let features: [&str; 7] =
        ["std", "nalgebra", "uom", "serde", "schemars", "rust_decimal", "defmt"];
    let build = |i: usize| {
        let subject = Scratch::new("features", &our_dependency_with(features[i]));
        subject.write("src/lib.rs", "");
        subject.cargo(&["build"]);
        subject.cargo(&[
            "clean",
            "-p",
            "ucum-core",
            "-p",
            "ucum-macros",
            "-p",
            "ucum-syntax",
            "-p",
            "ucum-exact",
        ]);
        subject.cargo(&["build", "--jobs", "1"]).seconds
    };
    let times: [f64; 7] = least(2, build);
    for (feature, time) in features.iter().zip(times).skip(1) {
        beside(
            &format!("Debug build of our own crates, with `{feature}`"),
            time,
            "without",
            times[0],
        );
    }
}

pub fn report() {
    let crates = [0, 1, 2, 3, 4, 5].map(one_liner);
    let [ours, uom, whippy, qtty, text, generic] = least(3, |i| {
        crates[i].cargo(&["clean"]);
        crates[i].cargo(&["build", "--jobs", "1", "--offline"]).seconds
    });
    for (peer, theirs) in [("uom", uom), ("whippyunits", whippy), ("qtty", qtty)] {
        beside("Cold debug build, one job", ours, peer, theirs);
    }
    beside("The same, with `text`", text, "uom", uom);
    beside("The same, with `generic`", generic, "uom", uom);

    let check = |library: usize, source: &str| {
        crates[library].write("src/lib.rs", source);
        crates[library].cargo(&["check", "--offline"])
    };
    let sources = [Library::Ours, Library::Uom, Library::Whippyunits]
        .map(|library| formulas::mixed(500, library));
    let [ours, uom, whippy] = least(6, |i| check(i, &sources[i]).seconds);
    beside("`cargo check` of 500 formulas", ours, "uom", uom);
    beside("`cargo check` of 500 formulas", ours, "whippyunits", whippy);
    let [ours, uom] = least(1, |i| check(i, &sources[i]).megabytes);
    row(
        "The peak memory of that check",
        format!("{ours:.0} MB"),
        format!("uom: {uom:.0} MB"),
        format!("{:.2}×", ours / uom),
    );

    let scaling = [
        ("formulas", [5_000, 500].map(|count| formulas::mixed(count, Library::Ours))),
        ("`unit!` literals", [5_000, 500].map(formulas::literals)),
    ];
    for (name, sources) in scaling {
        let [many, few] = least(4, |i| check(0, &sources[i]).seconds);
        row(
            &format!("`cargo check` of 5,000 {name}"),
            seconds(many),
            format!("500: {}", seconds(few)),
            format!("{:.1}×", many / few),
        );
    }
    let sources = [true, false].map(|everyday| formulas::spelled(500, everyday));
    let [everyday, strict] = least(6, |i| check(0, &sources[i]).seconds);
    beside("`cargo check` of 500 everyday literals", everyday, "strict", strict);
    let [generic] = least(3, |_| check(0, &formulas::generic(30)).seconds);
    row("`cargo check` of a generic formula of 30 operators", seconds(generic), "", "");
}

/// A vocabulary in which each word rests on the one before, and 200 calls.
fn vocabulary(words: usize) -> String {
    let name = |i: usize| format!("word{i}x");
    let line = |i: usize| match i % 10 {
        0 => format!("{:?} = {} \"m\";", name(i), i + 1),
        _ => format!("{:?} = 2 {:?};", name(i), name(i - 1)),
    };
    let call = |i: usize| format!("let _ = own::unit!({i} \"{}/s\");", name(i * 7 % words));
    let (lines, calls): (String, String) =
        ((0..words).map(line).collect(), (0..200).map(call).collect());
    format!("ucum_core::vocabulary! {{ pub mod own {{ {lines} }} }}\npub fn f() {{ {calls} }}")
}

pub fn report_vocabulary() {
    let subject = Scratch::new("vocabulary", &our_dependency());
    let [many, few] = least(4, |i| {
        subject.write("src/lib.rs", &vocabulary([2_000, 200][i]));
        subject.cargo(&["check"]).seconds
    });
    beside("`cargo check` of 200 calls of a vocabulary of 2,000 words", many, "200 words", few);
}

/// What unit systems, declared bases and `#[generic]` cost to check.
pub fn report_types() {
    let subject = Scratch::new("types", &our_dependency_with("generic"));
    let check = |source: &str| {
        subject.write("src/lib.rs", source);
        subject.cargo(&["check"]).seconds
    };
    let sources = [Library::Ours, Library::OurSystem, Library::OurBases]
        .map(|library| formulas::mixed(500, library));
    let [si, system, bases] = least(4, |i| check(&sources[i]));
    beside("`cargo check` of 500 formulas in a unit system", system, "in SI", si);
    beside("The same, in three declared bases", bases, "in SI", si);
    let sources = [true, false].map(|is_generic| formulas::steppers(100, is_generic));
    let [generic, plain] = least(4, |i| check(&sources[i]));
    beside(
        "`cargo check` of 100 functions under `#[generic]`",
        generic,
        "for one dimension",
        plain,
    );
}
