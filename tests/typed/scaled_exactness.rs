//! Integer conversions against big-integer arithmetic: every value of the narrow types, and seeded
//! values of the wide ones.

use crate::support::exact::decimal;
use crate::support::random::Random;
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use ucum_core::{
    Error, ErrorKind, Integer, Point, Primitive, Quantity, Round, Scale, Scaled, scale,
};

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
) where
    Scaled<S, V>: PartialOrd<Scaled<T, W>>,
{
    let [times, plus, over] = line.map(|text| decimal(text).to_integer());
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

macro_rules! every_form {
    ($x:expr) => {{
        let x = $x;
        (
            [
                x.checked_to(Round::Exact),
                x.checked_to(Round::Nearest),
                x.checked_to(Round::Floor),
                x.checked_to(Round::Ceil),
            ],
            [
                x.saturating_to(Round::Nearest),
                x.saturating_to(Round::Floor),
                x.saturating_to(Round::Ceil),
            ],
        )
    }};
}

#[test]
fn every_8_bit_value_converts_exactly() {
    cases! { all:
        "mV" u8 => "uV" u16, ["1000", "0", "1"];
        "cm" i8 => "[in_i]" i8, ["50", "0", "127"];
        "[in_i]" i8 => "cm" u8, ["127", "0", "50"];
        "Cel" i8 => "[degF]" i8, ["9", "160", "5"];
        "[degF]" u8 => "K{absolute}" u8, ["100", "45967", "180"];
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
        "mK{absolute}" u32 => "Cel" i32, ["1", "-273150", "1000"];
        "[lb_av]" i32 => "g" i64, ["45359237", "0", "1e5"];
        "[mi_i]" i64 => "km" i64, ["1609344", "0", "1e6"];
        "ns" u64 => "d" u32, ["1", "0", "864e11"];
        "cm" u128 => "[in_i]" u128, ["50", "0", "127"];
        "[degF]" i128 => "Cel" i128, ["5", "-160", "9"];
        "eV2" u128 => "aJ2" u128, ["2566969966535569956", "0", "1e20"];
        "eV3" i128 => "nJ3" i128, ["4112739300563052113375608104", "0", "1e57"];
    }
}

#[test]
fn the_option_saturating_and_const_forms_agree_with_big_integers() {
    type Forms<T> = ([Option<T>; 4], [T; 3]);
    fn forms<
        S: Scale,
        V: Integer + Into<BigInt>,
        T: Scale<Dimension = S::Dimension>,
        W: Integer + Into<BigInt>,
    >(
        values: impl IntoIterator<Item = V>,
        line: [&str; 3],
        convert: impl Fn(Scaled<S, V>) -> Forms<Scaled<T, W>>,
        constant: fn(Scaled<S, V>, Round) -> Scaled<T, W>,
    ) {
        for x in values.into_iter().map(Scaled::<S, V>::new) {
            let (checked, saturated) = convert(x);
            check_forms(&mapped(BigRational::from(x.value().into()), line), checked, saturated);
            for (expected, mode) in checked
                .into_iter()
                .zip([Round::Exact, Round::Nearest, Round::Floor, Round::Ceil])
                .filter(|_| size_of::<V>() < 16)
            {
                assert!(
                    expected.is_none_or(
                        |expected: Scaled<T, W>| expected == constant(x, mode) as Scaled<T, W>
                    ),
                    "{x}"
                );
            }
        }
    }
    macro_rules! cases {
        ($($values:ident $from:literal $v:ident => $to:literal $w:ident, $line:expr;)*) => {$(
            forms::<scale!($from), $v, scale!($to), $w>($values!($v), $line, |x| every_form!(x), Scaled::const_to);
        )*};
    }
    cases! {
        all "[in_i]" i8 => "cm" u8, ["127", "0", "50"];
        all "Cel" i8 => "[degF]" i8, ["9", "160", "5"];
        all "3300.mV/4095" u16 => "mV" i16, ["3300", "0", "4095"];
        seeded "ms" u32 => "s/32768" u32, ["32768", "0", "1000"];
        seeded "[mi_i]" i64 => "km" i64, ["1609344", "0", "1e6"];
        seeded "Ym" i128 => "ym" i128, ["1e48", "0", "1"];
    }
}

#[test]
fn a_product_or_a_quotient_is_rounded_once() {
    macro_rules! cases {
        ($($values:ident $a:literal $v:ident $method:ident $op:tt $b:literal $u:ident => $to:literal $w:ident, $line:expr;)*) => {$(
            let others: Vec<$u> = $values!($u).collect();
            for (index, a) in $values!($v).enumerate() {
                for &b in others.iter().skip(index % 7).step_by(others.len() / 12).filter(|&&b| b != 0) {
                    let (checked, saturated) = every_form!(Scaled::<scale!($a), _>::new(a).$method(Scaled::<scale!($b), _>::new(b)));
                    let exact = BigRational::from(BigInt::from(a)) $op BigRational::from(BigInt::from(b));
                    check_forms::<scale!($to), $w>(&mapped(exact, $line), checked, saturated);
                }
            }
        )*};
    }
    cases! {
        all "mV" i8 div_exact / "mOhm" i8 => "mA" i16, ["1000", "0", "1"];
        all "mV" u8 mul_exact * "K/V" i8 => "cK" i16, ["1", "0", "10"];
        seeded "uV" i32 mul_exact * "mA" u32 => "mW" i32, ["1", "0", "1e6"];
        seeded "[in_i]" i64 div_exact / "ms" u64 => "m/s" i64, ["254", "0", "10"];
        seeded "nA" i128 mul_exact * "ns" u128 => "C" i128, ["1", "0", "1e18"];
    }
}

#[test]
fn floats_convert_as_big_rationals_do() {
    macro_rules! cases {
        ($($float:ident $unit:literal $w:ident $si:literal, $line:expr;)*) => {$({
            type Whole = Scaled<scale!($unit), $w>;
            type Float = Point<<scale!($unit) as Scale>::Dimension, $float>;
            let [times, plus, over] = $line.map(decimal);
            let back = |n: BigInt| ((BigRational::from(n) * &over - &plus) / &times);
            let nearest = |x: &BigRational| decimal_text(x).parse::<$float>().unwrap();
            let mut random = Random(9);
            for n in seeded!($w).take(500) {
                let x = nearest(&back(n.into()));
                assert_eq!(Whole::new(n).round_to::<Scaled<scale!($si), $float>>().unwrap().value(), x, "{n}");
                let half = nearest(&((back(n.into()) + back(BigInt::from(n) + 1)) / BigInt::from(2)));
                let any = $float::from_bits(random.next() as _);
                for x in [x, x.next_up(), x.next_down(), half, half.next_up(), -half, any, x * 1e-19].into_iter().filter(|x| x.is_finite()) {
                    let meant = if x.fract() == 0.0 { BigRational::from_float(x).unwrap() } else { decimal(&format!("{x:e}")) };
                    let mut image = mapped(meant, $line);
                    let whole = image.round();
                    let (checked, saturated) = every_form!(Float::from_absolute(Quantity::from_si(x)));
                    // A short whole number that went in as a variable may be held a few roundings off, and still counts as whole.
                    let literal = nearest(&back(whole.to_integer()));
                    let digits = whole.to_integer().magnitude().to_string().trim_end_matches('0').len();
                    let is_short = digits <= if $float::DIGITS > 6 { 12 } else { 5 };
                    let may_be_whole = is_short && (literal - x).abs() <= 2.0 * $float::EPSILON * x.abs();
                    if $w::try_from(whole.to_integer()).is_ok() && (literal == x || may_be_whole && checked[0].is_some()) {
                        image = whole;
                    }
                    // So does a half. Only rounding to the nearest can tell.
                    let tie = image.floor() + decimal("0.5");
                    let tie_literal = nearest(&((&tie * &over - &plus) / &times));
                    let may_be_tie = digits <= 12 && (tie_literal - x).abs() <= 2.0 * $float::EPSILON * x.abs();
                    let went_away = checked[1].is_none_or(|found: Whole| BigInt::from(found.value()) == tie.round().to_integer());
                    if !image.is_integer() && (tie_literal == x || may_be_tie && went_away) {
                        image = tie;
                    }
                    check_forms::<scale!($unit), $w>(&image, checked, saturated.map(Option::unwrap));
                }
            }
        })*};
    }
    cases! {
        f32 "3300.mV/4095" u16 "V", ["4095", "0", "3.3"];
        f32 "cCel" i16 "K", ["100", "-27315", "1"];
        f32 "[in_i]" i32 "m", ["1e4", "0", "254"];
        f32 "ps" u64 "s", ["1e12", "0", "1"];
        f64 "[degF]/10" i32 "K", ["180", "-45967", "10"];
        f64 "as" i64 "s", ["1e18", "0", "1"];
        f64 "km" i128 "m", ["1", "0", "1e3"];
    }
}

/// Enough digits for the standard library to round it to the nearest float.
fn decimal_text(x: &BigRational) -> String {
    format!("{}e-120", (x * BigInt::from(10).pow(120)).to_integer())
}

fn mapped(x: BigRational, line: [&str; 3]) -> BigRational {
    let [times, plus, over] = line.map(decimal);
    (x * times + plus) / over
}

#[track_caller]
fn check_forms<T: Scale, W: Integer + Into<BigInt>>(
    exact: &BigRational,
    checked: [Option<Scaled<T, W>>; 4],
    saturated: [Scaled<T, W>; 3],
) {
    let number = |y: Scaled<T, W>| -> BigInt { y.value().into() };
    let (low, high) = (number(Scaled::MIN), number(Scaled::MAX));
    let [nearest, floor, ceiling] =
        [exact.round(), exact.floor(), exact.ceil()].map(|y| y.to_integer());
    let expected =
        [exact.is_integer().then_some(&floor), Some(&nearest), Some(&floor), Some(&ceiling)];
    assert_eq!(
        checked.map(|y| y.map(number)),
        expected.map(|y| y.filter(|y| (&low..=&high).contains(y)).cloned()),
        "{exact}"
    );
    assert_eq!(
        saturated.map(number),
        [nearest, floor, ceiling].map(|y| y.clamp(low.clone(), high.clone())),
        "{exact}"
    );
}
