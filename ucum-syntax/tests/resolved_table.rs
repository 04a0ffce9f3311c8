//! Generates `src/table/resolved.rs` from the atoms' definitions, and fails if that file is stale.
//!
//! To rewrite it, run `bash .ci/regenerate`.

mod support;

use std::fmt::Write;
use support::place;
use ucum_syntax::grammar::{Codes, read_any};
use ucum_syntax::names::ARBITRARY;
use ucum_syntax::number::{Decimal, Magnitude};
use ucum_syntax::table::{ATOMS, Atom, Definition, Function, base};
use ucum_syntax::unit::{Part, Signs, Terms};

const HEADER: &str = "\
//! What each atom comes to in coherent SI units.
//!
//! Generated from `atoms.rs` by `tests/resolved_table.rs`, so that no build has to resolve the
//! definitions. Do not edit.

use super::{Function::*, Kind, Kind::*};
";

type Size = (Magnitude, [i32; base::COUNT]);

fn of_bases(factor: Magnitude, bases: &[usize]) -> Size {
    (factor, std::array::from_fn(|i| i32::from(bases.contains(&i))))
}

fn number(text: &str) -> Magnitude {
    Magnitude::from_decimal(&Decimal::parse(text).unwrap()).unwrap()
}

fn size_of_term(value: &str, term: &str) -> Size {
    let (mut factor, mut exponents) = of_bases(number(value), &[]);
    let mut terms = Terms::new();
    read_any(term, Codes::STRICT, None, &mut |term| terms.push(term)).unwrap();
    let mut signs = Signs::default();
    for term in terms.iter() {
        let power = signs.power(&term).numerator();
        if let Part::Symbol(symbol) = term.part {
            let (size, own) = size(symbol.atom.atom());
            factor = factor.times(&size.times(&symbol.prefix_factor()).powi(power));
            exponents = std::array::from_fn(|i| exponents[i] + own[i] * power);
        } else {
            factor = factor.times(&term.size().powi(power));
        }
    }
    (factor, exponents)
}

fn size(atom: &Atom) -> Size {
    match (atom.code, atom.definition) {
        // The types are finer than UCUM, in which these two are plain numbers.
        ("mol", _) => of_bases(Magnitude::ONE, &[base::AMOUNT]),
        ("bit", _) => of_bases(number("0.125"), &[base::INFORMATION]),
        ("[pi]", _) => of_bases(Magnitude::PI, &[]),
        (_, Definition::Base('M')) => of_bases(number("0.001"), &[base::MASS]),
        (_, Definition::Base('L')) => of_bases(Magnitude::ONE, &[base::LENGTH]),
        (_, Definition::Base('T')) => of_bases(Magnitude::ONE, &[base::TIME]),
        (_, Definition::Base('A')) => of_bases(Magnitude::ONE, &[base::ANGLE]),
        (_, Definition::Base('C')) => of_bases(Magnitude::ONE, &[base::TEMPERATURE]),
        (_, Definition::Base('Q')) => of_bases(Magnitude::ONE, &[base::TIME, base::CURRENT]),
        (_, Definition::Base(_)) => of_bases(Magnitude::ONE, &[base::LUMINOUS_INTENSITY]),
        // The table gives `deg` for `%[slope]`, but a tangent is that of the angle in any unit.
        (_, Definition::Special(Function::TanTimes100, ..)) => size_of_term("1", "rad"),
        (_, Definition::Linear(value, term) | Definition::Special(_, value, term)) => {
            size_of_term(value, term)
        }
        (_, Definition::Arbitrary(_)) => of_bases(Magnitude::ONE, &[]),
    }
}

fn kind(atom: &Atom) -> String {
    match atom.definition {
        Definition::Special(function, ..) => format!("Special({function:?})"),
        Definition::Arbitrary(_) => {
            let shared = |code: &str| code.eq_ignore_ascii_case(atom.case_insensitive_code);
            format!("Arbitrary({})", ARBITRARY.iter().position(|(_, code)| shared(code)).unwrap())
        }
        _ if atom.code == "eq" => "Equivalents".into(),
        _ if size(atom).1[base::AMOUNT] != 0 => "Moles".into(),
        _ => "Plain".into(),
    }
}

#[test]
fn the_resolved_table_is_current() {
    let (mut atoms, mut factors, mut dimensions) = (String::new(), Vec::new(), Vec::new());
    for atom in ATOMS {
        let (Magnitude { numerator, denominator, two, five, pi, exact }, exponents) = size(atom);
        assert!(exact, "{}", atom.code);
        let factor = place(&mut factors, format!("{:?}", (numerator, denominator, two, five, pi)));
        let dimension = place(&mut dimensions, format!("{exponents:?}"));
        writeln!(atoms, "    ({factor}, {dimension}, {}), // {}", kind(atom), atom.code).unwrap();
    }
    let numbered = |rows: Vec<String>| {
        rows.iter().enumerate().map(|(i, row)| format!("    {row}, // {i}\n")).collect::<String>()
    };
    let tables = [
        (
            "In the order of the atoms: the place of its factor, that of its exponents, and its kind.",
            "RESOLVED",
            "(u8, u8, Kind)",
            atoms,
        ),
        (
            "A numerator, a denominator, and the powers of 2, 5 and π.",
            "FACTORS",
            "(u64, u32, i8, i8, i8)",
            numbered(factors),
        ),
        ("Those of M L A D C T I N H J.", "EXPONENTS", "[i8; 10]", numbered(dimensions)),
    ];
    let mut text = String::from(HEADER);
    for (about, name, ty, rows) in tables {
        let count = rows.lines().count();
        write!(
            text,
            "\n/// {about}\n#[rustfmt::skip]\npub static {name}: [{ty}; {count}] = [\n{rows}];\n"
        )
        .unwrap();
    }
    support::assert_current("table/resolved.rs", &text);
}
