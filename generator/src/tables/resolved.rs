//! Works out what each atom comes to in coherent SI units, from its definition.

use crate::rust::{self, place};
use ucum_blank::grammar::{Codes, read_any};
use ucum_blank::names::ARBITRARY;
use ucum_blank::number::{Decimal, Magnitude};
use ucum_blank::table::{ATOMS, Atom, Definition, Function, base};
use ucum_blank::unit::{Part, Signs, Terms};

/// A factor, and the exponents of the fixed bases.
type AtomSize = (Magnitude, [i32; base::COUNT]);

fn of_bases(factor: Magnitude, bases: &[usize]) -> AtomSize {
    (factor, std::array::from_fn(|i| i32::from(bases.contains(&i))))
}

fn number(text: &str) -> Magnitude {
    Magnitude::from_decimal(&Decimal::parse(text).unwrap()).unwrap()
}

fn size_of_term(value: &str, term: &str) -> AtomSize {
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

pub fn size(atom: &Atom) -> AtomSize {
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

pub fn file() -> String {
    let (mut atoms, mut factors, mut dimensions) = (Vec::new(), Vec::new(), Vec::new());
    for atom in ATOMS {
        let (Magnitude { numerator, denominator, two, five, pi, exact }, exponents) = size(atom);
        assert!(exact, "{}", atom.code);
        let factor = place(&mut factors, format!("{:?},", (numerator, denominator, two, five, pi)));
        let dimension = place(&mut dimensions, format!("{exponents:?},"));
        atoms.push(format!("({factor}, {dimension}, {}), // {}", kind(atom), atom.code));
    }
    let about = "\
What each atom comes to in coherent SI units, so that no build has to resolve the definitions.

`RESOLVED` is in the order of the atoms: the place of its factor, that of its exponents, and its kind.
A factor is a numerator, a denominator, and the powers of 2, 5 and π. The exponents are those of
M L A D C T I N H J.";
    [
        rust::header(about),
        "\nuse crate::table::{Function::*, AtomKind, AtomKind::*};\n".into(),
        rust::slice("RESOLVED", "(u8, u8, AtomKind)", &atoms),
        rust::slice("FACTORS", "(u64, u32, i8, i8, i8)", &factors),
        rust::slice("EXPONENTS", "[i8; 10]", &dimensions),
    ]
    .concat()
}
