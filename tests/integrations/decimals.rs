//! Conversions of decimals, and the exact lines that they follow.

use crate::support::exact::decimal;
use crate::support::random::Random;
use num_bigint::BigInt;
use num_rational::BigRational;
use rust_decimal::Decimal;
use ucum_core::{Converter, ErrorKind, ExactNumber, Substance, unit};

fn converter(from: &str, to: &str) -> Converter {
    Converter::new(&from.parse().unwrap(), &to.parse().unwrap()).unwrap()
}

fn rational(x: ExactNumber) -> BigRational {
    let size = BigRational::new(x.numerator.into(), x.denominator.into())
        * decimal(&format!("1e{}", x.power_of_ten));
    if x.is_negative { -size } else { size }
}

#[test]
fn decimals_and_exact_lines_agree_with_big_rationals() {
    let mut random = Random(15);
    for (from, to, [times, plus, over]) in [
        ("mg/dL", "g/L", ["1", "0", "100"]),
        ("[lb_av]", "kg", ["0.45359237", "0", "1"]),
        ("kg", "[lb_av]", ["1", "0", "0.45359237"]),
        ("[degF]", "Cel", ["5", "-160", "9"]),
        ("Cel", "K", ["1", "273.15", "1"]),
        ("mL/h", "L/d", ["24", "0", "1000"]),
        ("dB[mV]", "dB[V]", ["1", "-60", "1"]),
        ("[hp'_X]", "B", ["-1", "0", "1"]),
    ] {
        let (converter, [times, plus, over]) =
            (converter(from, to), [times, plus, over].map(decimal));
        let line = converter.exact_line().unwrap();
        assert_eq!(
            [line.factor, line.offset].map(rational),
            [&times / &over, &plus / &over],
            "{from}"
        );
        for _ in 0..200 {
            let value = Decimal::new(
                random.next() as i64 >> random.between(8, 60),
                random.between(0, 12) as u32,
            );
            let exact = (decimal(&value.to_string()) * &times + &plus) / &over;
            let is_decimal = (&exact * BigInt::from(10).pow(28)).is_integer();
            let found = converter
                .convert_decimal(value)
                .map(|result| decimal(&result.to_string()))
                .map_err(|error| error.kind());
            assert_eq!(
                found,
                if is_decimal { Ok(exact.clone()) } else { Err(ErrorKind::Inexact) },
                "{value} {from}"
            );
            let rounded = converter.convert_decimal_rounded(value, 3).unwrap();
            assert_eq!(
                (BigInt::from(rounded.mantissa()), rounded.scale()),
                ((exact * BigInt::from(1000)).round().to_integer(), 3)
            );
        }
    }
}

#[test]
fn a_decimal_keeps_every_digit_or_is_refused() {
    let convert = |value: &str, from, to| {
        converter(from, to)
            .convert_decimal(value.parse().unwrap())
            .map(|result| result.to_string())
            .map_err(|error| error.kind())
    };
    assert_eq!(
        convert("1234567890.123456789012345678", "g", "kg").as_deref(),
        Ok("1234567.890123456789012345678")
    );
    assert_eq!(
        [convert("5.50", "mg", "g"), convert("5.50", "g", "mg")].map(Result::unwrap),
        ["0.00550", "5500"]
    );
    assert_eq!(
        [
            convert("1", "kg", "yg"),
            convert("100", "kg", "yg"),
            convert("0.001", "yg", "kg"),
            convert("7", "[pH]", "mol/L"),
            convert("1", "deg", "rad")
        ]
        .map(Result::err),
        [
            None,
            Some(ErrorKind::OutOfRange),
            Some(ErrorKind::Inexact),
            Some(ErrorKind::SpecialUnit),
            Some(ErrorKind::Inexact)
        ]
    );
    assert_eq!(
        converter("g", "g").convert_decimal_rounded(Decimal::ONE, 29).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(
        (
            converter("deg", "rad").exact_line().unwrap().factor.power_of_pi,
            converter("[pH]", "mol/L").exact_line()
        ),
        (1, None)
    );

    let glucose = Substance::new().molar_mass(unit!(180.156 "g/mol"));
    let converter =
        Converter::with_substance(&"mmol/L".parse().unwrap(), &"mg/dL".parse().unwrap(), glucose)
            .unwrap();
    assert_eq!(converter.convert_decimal(Decimal::new(55, 1)).unwrap().to_string(), "99.0858");
}
