//! Integer conversions against big-integer arithmetic: every value of the narrow types, and seeded
//! values of the wide ones.

use crate::support::random::Random;
use num_bigint::{BigInt, Sign};
use ucum_core::{Error, ErrorKind, Primitive, Scale, Scaled, scale};

/// Checks that `S` maps to `T` by `(x * times + plus) / over`.
fn check<
    S: Scale,
    V: Primitive + Into<BigInt>,
    T: Scale<Dimension = S::Dimension>,
    W: Primitive + TryFrom<BigInt> + Into<BigInt>,
>(
    values: impl IntoIterator<Item = V>,
    line: [&str; 3],
    convert: impl Fn(Scaled<S, V>) -> [Result<Scaled<T, W>, Error>; 4],
) {
    let [times, plus, over] = line.map(|text| crate::support::exact::decimal(text).to_integer());
    for x in values {
        let above: BigInt = x.into() * &times + &plus;
        let (toward_zero, rest) = (&above / &over, &above % &over);
        let away = &toward_zero + BigInt::from_biguint(rest.sign(), 1u8.into());
        let nearest =
            if rest.magnitude() * 2u8 >= *over.magnitude() { &away } else { &toward_zero };
        let fit = |y: &BigInt| W::try_from(y.clone()).map_err(|_| ErrorKind::OutOfRange);
        let rounded =
            [fit(nearest), fit((&toward_zero).min(&away)), fit((&toward_zero).max(&away))];
        let [exact, others @ ..] = convert(Scaled::new(x))
            .map(|result| result.map(|y| y.value()).map_err(|error| error.kind()));
        assert_eq!(others, rounded, "{x}");
        assert_eq!(
            exact.ok(),
            fit(&toward_zero).ok().filter(|_| rest.sign() == Sign::NoSign),
            "{x}"
        );
        for y in rounded.into_iter().flatten() {
            assert_eq!(
                Scaled::<S, V>::new(x).partial_cmp(&Scaled::<T, W>::new(y)),
                Some(above.cmp(&(y.into() * &over))),
                "{x}"
            );
        }
    }
}

macro_rules! cases {
    ($values:ident: $($from:literal $v:ident => $to:literal $w:ident, $line:expr;)*) => {$(
        check::<scale!($from), $v, scale!($to), $w>($values!($v), $line, |x| [x.try_to(), x.round_to(), x.floor_to(), x.ceil_to()]);
    )*};
}

macro_rules! all {
    ($ty:ident) => {
        $ty::MIN..=$ty::MAX
    };
}

macro_rules! seeded {
    ($ty:ident) => {{
        let mut random = Random(7);
        let draw = move || {
            ((u128::from(random.next()) << 64 | u128::from(random.next())) as $ty)
                >> (random.next() % u64::from($ty::BITS))
        };
        [$ty::MIN, $ty::MAX, 0, 1].into_iter().chain(std::iter::repeat_with(draw).take(1_500))
    }};
}

#[test]
fn every_8_bit_value_converts_exactly() {
    cases! { all:
        "mV" u8 => "uV" u16, ["1000", "0", "1"];
        "cm" i8 => "[in_i]" i8, ["50", "0", "127"];
        "[in_i]" i8 => "cm" u8, ["127", "0", "50"];
        "Cel" i8 => "[degF]" i8, ["9", "160", "5"];
        "[degF]" u8 => "K" u8, ["100", "45967", "180"];
        "Ym" i8 => "ym" i128, ["1e48", "0", "1"];
        "ym" i8 => "Ym" i8, ["1", "0", "1e48"];
    }
}

#[test]
fn every_16_bit_value_converts_exactly() {
    cases! { all:
        "mV" i16 => "V" i8, ["1", "0", "1000"];
        "3300.mV/4095" u16 => "mV" u16, ["3300", "0", "4095"];
        "cCel" i16 => "[degF]/10" i16, ["9", "16000", "50"];
    }
}

#[test]
fn every_16_bit_value_survives_a_lossless_conversion() {
    for x in i16::MIN..=i16::MAX {
        assert_eq!(
            Scaled::<scale!("cCel"), i16>::new(x).to::<Scaled<scale!("mK"), i32>>().value(),
            i32::from(x) * 10 + 273_150
        );
        assert_eq!(
            Scaled::<scale!("mV"), u16>::new(x as u16).to::<Scaled<scale!("uV"), u32>>().value(),
            u32::from(x as u16) * 1000
        );
    }
}

#[test]
fn wide_values_convert_with_no_step_overflowing() {
    cases! { seeded:
        "mK" u32 => "Cel" i32, ["1", "-273150", "1000"];
        "[lb_av]" i32 => "g" i64, ["45359237", "0", "1e5"];
        "[mi_i]" i64 => "km" i64, ["1609344", "0", "1e6"];
        "ns" u64 => "d" u32, ["1", "0", "864e11"];
        "cm" u128 => "[in_i]" u128, ["50", "0", "127"];
        "[degF]" i128 => "Cel" i128, ["5", "-160", "9"];
        "eV2" u128 => "aJ2" u128, ["2566969966535569956", "0", "1e20"];
        "eV3" i128 => "nJ3" i128, ["4112739300563052113375608104", "0", "1e57"];
    }
}
