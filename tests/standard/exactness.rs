//! Conversions beside big rationals that are worked out from UCUM's own file.

use crate::oracle::Oracle;
use crate::support::by_the_letter;
use crate::support::exact::{decimal, nearest};
use crate::support::random::Random;
use crate::support::run_program;
use std::fmt::Write;
use ucum_core::{ErrorKind, Unit, convert};

#[test]
#[ignore = "needs UCUM_DATA"]
fn every_pair_of_linear_atoms_converts_to_the_nearest_float() {
    let oracle = Oracle::load();
    let atoms: Vec<_> =
        oracle.atoms.iter().filter_map(|atom| Some((atom, oracle.size(&atom.code)?))).collect();
    let mut pairs = 0;
    for (from, a) in &atoms {
        for (to, b) in &atoms {
            let commensurable = a.ucum_dimension() == b.ucum_dimension();
            assert_eq!(
                from.code.parse::<Unit>().unwrap().is_commensurable(&to.code.parse().unwrap()),
                commensurable
            );
            for value in if commensurable { &["1", "0.29", "123456.789012345"][..] } else { &[] } {
                let expected = nearest(&(decimal(value) * &a.0 / &b.0));
                assert_eq!(
                    by_the_letter(value.parse().unwrap(), &from.code, &to.code).ok(),
                    expected,
                    "{value} {} to {}",
                    from.code,
                    to.code
                );
            }
            pairs += usize::from(commensurable && !from.arbitrary);
        }
    }
    assert_eq!(pairs, 5_526);
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn random_decimals_in_random_compound_units_convert_to_the_nearest_float() {
    let (oracle, mut random) = (Oracle::load(), Random(1));
    for _ in 0..4_000 {
        let (from, value) = (random.unit(), random.decimal());
        let source = oracle.size(&from).unwrap();
        // Another random unit, brought to the same dimension by base units.
        let other = random.unit();
        let excess = oracle.size(&format!("({from})/({other})")).unwrap();
        let to = excess
            .ucum_dimension()
            .iter()
            .fold(other, |to, (base, exponent)| format!("{to}.{base}{exponent}"));
        let expected = nearest(&(decimal(&value) * &source.0 / oracle.size(&to).unwrap().0));
        let actual =
            by_the_letter(value.parse().unwrap(), &from, &to).map_err(|error| error.kind());
        if let Ok(judged) = convert(value.parse().unwrap(), &from, &to) {
            assert_eq!(Ok(judged), actual, "{value} {from} to {to}");
        }
        assert_eq!(actual, expected.ok_or(ErrorKind::OutOfRange), "{value} {from} to {to}");
    }
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn units_too_large_to_keep_exact_stay_within_one_ulp() {
    let oracle = Oracle::load();
    for (from, to) in [
        ("[in_i]60", "m60"),
        ("[pi]40", "1"),
        ("[ly]9.[m_e]7/[ft_us]9", "g7"),
        ("Kibit300", "10*900"),
        ("Tim60/km240", "m-180"),
        ("10*999.10*999/Kibit660", "1"),
    ] {
        let expected =
            nearest(&(oracle.size(from).unwrap().0 / oracle.size(to).unwrap().0)).unwrap();
        assert!(
            convert(1.0, from, to).unwrap().to_bits().abs_diff(expected.to_bits()) <= 1,
            "{from}"
        );
    }
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn every_atom_and_common_code_expands_to_the_nearest_float() {
    let oracle = Oracle::load();
    let codes = oracle
        .atoms
        .iter()
        .map(|atom| atom.code.clone())
        .chain(crate::common_codes())
        .filter(|code| code != "Torr");
    let mut lines: Vec<String> = Vec::new();
    for code in codes {
        let mut line = format!("fn f{}() {{ ", lines.len());
        let is_suspect = ["ph", "st", "Gb"].contains(&code.as_str());
        let text = format!("{code:?}{}", if is_suspect { ", by_the_letter" } else { "" });
        match oracle.size(&code) {
            Some(size) => {
                let [one, other] = ["1", "0.29"].map(|value| nearest(&(decimal(value) * size.coherent())).unwrap());
                write!(line, "let q: Quantity<dim!({text})> = unit!({text}); assert_eq!(q.si_value(), {one:e}); ").unwrap();
                write!(line, "assert_eq!(unit!(0.29 {text}).si_value(), {other:e}); same(q.dimension(), {code:?}); }}").unwrap();
            }
            None => write!(line, "let x = unit!(2 {text}); assert_eq!(in_unit!(x, {text}).value(), 2.0); same(x.dimension(), {code:?}); }}").unwrap(),
        }
        lines.push(line);
    }
    assert_eq!(lines.len(), 312 + 845);
    let calls: String = (0..lines.len()).map(|i| format!("f{i}();")).collect();
    let same = "fn same(d: ucum_core::DynDimension, code: &str) { assert_eq!(d, code.parse::<ucum_core::Unit>().unwrap().dimension()); }";
    run_program(
        "every_code",
        &format!(
            "use ucum_core::prelude::*;\n{same}\n{}\nfn main() {{ {calls} }}",
            lines.join("\n")
        ),
    );
}
