//! `Scaled`: numbers that are held in their declared unit.

use std::collections::{BTreeSet, HashSet};
use std::time::Duration;
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, Error, ErrorKind};

macro_rules! held {
    ($unit:literal $ty:ty) => { Scaled<scale!($unit, by_the_letter), $ty> };
}

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn an_integer_is_held_unchanged_in_its_unit() {
    const BATTERY: held!("mV" u16) = unit!(7700u16 "mV");
    assert_eq!(
        (BATTERY.value(), unit!(3300i32 "mV").value(), unit!(-128i8 "m").value()),
        (7700, 3300, i8::MIN)
    );
    assert_eq!(size_of_val(&BATTERY), 2);
    // Written out, so that clippy judges how complex these types are.
    let _: Scaled<scale!("deg/s"), u16> = Scaled::new(1);
    let _: Quantity<dim!("kg.m/(s3.A.K.mol)")> = Quantity::ZERO;
    type Long = dim!("kg.m.rad.By.s.A.mol.K.cd.[IU]");
    let _: Quantity<Long> = unit!("kg.m.rad.By.s") * unit!("A.mol.K.cd.[IU]");
    let _: held!("mL" u8) = unit!(5u8 "cm3");
    let _: held!("12.[in_i]" usize) = unit!(5usize "[ft_i]");
    let _: held!("1024.By" u128) = unit!(5u128 "KiBy");
    assert_eq!(BATTERY.quantity(), unit!(7.7 "V"));
}

#[test]
fn each_conversion_rounds_as_it_says() {
    type Volts = held!("V" i32);
    let v = unit!(-1500i32 "mV");
    let rounded: [Volts; 3] = [v.floor_to(), v.ceil_to(), v.round_to()].map(Result::unwrap);
    assert_eq!(rounded.map(|v| v.value()), [-2, -1, -2]);
    assert_eq!(kind(v.try_to::<Volts>()), ErrorKind::Inexact);
    assert_eq!(kind(v.round_to::<held!("V" u32)>()), ErrorKind::OutOfRange);
    assert_eq!(unit!(313150u32 "mK").floor_to::<held!("dK" u16)>().unwrap().value(), 3131);
    assert_eq!(unit!(-128i8 "V").to::<held!("mV" i32)>().value(), -128_000);
    assert_eq!(unit!(-3i16 "V").to::<held!("mV" f64)>().value(), -3000.0);
    assert_eq!(unit!(180u8 "deg").round_to::<held!("urad" u32)>().unwrap().value(), 3_141_593);
    assert_eq!(unit!(2u8 "circ").to::<held!("deg" u32)>().value(), 720);
}

#[test]
fn temperature_readings_convert_with_their_offset() {
    let zero = unit!(0u32 "mK{absolute}");
    assert_eq!(kind(zero.round_to::<held!("Cel" u32)>()), ErrorKind::OutOfRange);
    assert_eq!(zero.round_to::<held!("Cel" i32)>().unwrap().value(), -273);
    let reading = unit!(-1050i16 "cCel");
    assert_eq!(reading.to::<held!("mK" i32)>().value(), 262_650);
    assert_eq!(reading.try_to::<held!("[degF]/10" i16)>().unwrap().value(), 131);
    assert_eq!(reading.point(), unit!(-10.5 "Cel"));
    assert_eq!(unit!(36.6 "Cel").floor_to(), Ok(unit!(3660i16 "cCel")));
    assert_eq!(reading - unit!(50i16 "cCel"), unit!(-1100i16 "cK"));
    assert_eq!(reading + unit!(50i16 "cK"), unit!(-10i8 "Cel"));
}

#[test]
fn comparison_across_scales_and_signs_is_exact() {
    assert!(unit!(-1i32 "m") < unit!(1u32 "m"));
    assert_eq!(unit!(1u8 "d"), unit!(24i64 "h"));
    assert!(unit!(9007199254740993u64 "mm") > unit!(9007199254740992000u64 "um"));
    assert!(
        <held!("Ym" u128)>::MAX > <held!("ym" u128)>::MAX
            && <held!("Ym" i128)>::MIN < <held!("ym" i128)>::MIN
    );
    assert!(unit!(-1i8 "mm") < unit!(0u8 "m") && unit!(57u8 "deg") < unit!(1u8 "rad"));
    assert!(
        <held!("m" f64)>::new(0.29) == unit!(29u8 "cm")
            && <held!("m" f32)>::new(f32::INFINITY) > unit!(1u8 "km")
    );
    assert_eq!(<held!("m" f64)>::new(f64::NAN).partial_cmp(&unit!(1u8 "m")), None);
    let readings = [unit!(2u8 "m"), unit!(1u8 "m"), unit!(2u8 "m")];
    assert_eq!(
        (HashSet::from(readings).len(), BTreeSet::from(readings).first()),
        (2, Some(&readings[1]))
    );
}

#[test]
fn products_and_quotients_have_their_own_scale() {
    let _: held!("uW" i32) = unit!(3i32 "mV") * unit!(2i32 "mA");
    let _: held!("[sin_i].[lb_av]/h" u64) =
        (unit!(3u64 "[in_i]") * unit!(1u64 "[lb_av]") * unit!(2u64 "[in_i]"))
            .div_trunc(unit!(1u64 "h"));
    let ohms: held!("Ohm" i64) = unit!(2i64 "uV").div_trunc(unit!(1i64 "uA"));
    assert_eq!(ohms.value(), 2);
    let energy = <held!("eV" f32)>::new(3.0);
    let squared: held!("eV2" f32) = energy * energy;
    assert_eq!(((squared / energy).value(), squared.quantity()), (3.0, unit!(9 "eV2")));
    assert_eq!(<held!("pc3" f32)>::new(2.0).quantity(), unit!(2 "pc3"));
}

#[test]
fn arithmetic_within_a_scale_is_checked() {
    let (a, b) = (unit!(200u8 "m"), unit!(60u8 "m"));
    assert_eq!(
        [a - b, a % b, b * 2, 3 * b, a.div_trunc(3), [b, b].iter().sum()].map(|x| x.value()),
        [140, 20, 120, 180, 66, 120]
    );
    assert_eq!(
        [
            a.checked_add(b),
            b.checked_sub(a),
            a.checked_mul(2),
            a.checked_div_trunc(0),
            a.checked_rem(Scaled::ZERO),
            a.checked_neg()
        ],
        [None; 6]
    );
    assert_eq!(
        [a.saturating_add(b), b.saturating_sub(a), a.saturating_mul(2)].map(|x| x.value()),
        [255, 0, 255]
    );
    let low = unit!(-100i8 "m");
    assert_eq!(
        [low.saturating_add(low), low.saturating_mul(-2), low.saturating_mul(2), low.abs()]
            .map(|x| x.value()),
        [-128, 127, -128, 100]
    );
    assert_eq!([a.wrapping_add(b), b.wrapping_sub(a)].map(|x| x.value()), [4, 116]);
    assert!(std::panic::catch_unwind(|| a + b).is_err());
}

#[test]
fn a_float_counts_as_the_decimal_that_prints_it() {
    assert_eq!(unit!(0.29 "m").floor_to(), Ok(unit!(29u8 "cm")));
    assert_eq!(unit!(1.5 "mV").round_to::<held!("mV" i8)>().unwrap().value(), 2);
    assert_eq!(unit!(9223372036854775808 "m").try_to::<held!("m" u64)>().unwrap().value(), 1 << 63);
    assert_eq!(kind(unit!(0.295 "m").try_to::<held!("cm" u8)>()), ErrorKind::Inexact);
    assert_eq!(
        kind(Quantity::<Length>::from_si(f64::NAN).round_to::<held!("m" u8)>()),
        ErrorKind::NotFinite
    );
    for counts in 0..4096 {
        let reading = <held!("3300.mV/4095" u16)>::new(counts);
        assert_eq!(
            [reading.quantity().floor_to(), reading.quantity().ceil_to()],
            [Ok(reading), Ok(reading)]
        );
    }
    type Inches = held!("[in_i]" f64);
    let (below, above): (Inches, Inches) =
        (unit!(1 "m").floor_to().unwrap(), unit!(1 "m").ceil_to().unwrap());
    assert!(
        below < unit!(1u8 "m")
            && above > unit!(1u8 "m")
            && below.value().next_up() == above.value()
    );
}

#[test]
fn durations_convert_both_ways() {
    assert_eq!(unit!(1500u32 "ms").to::<Duration>(), Duration::from_millis(1500));
    assert_eq!(Duration::from_secs(90).try_into(), Ok(unit!(90_000u32 "ms")));
    assert_eq!(
        <held!("min" u8)>::round_from(Duration::from_secs(61), Round::Ceil).unwrap().value(),
        2
    );
    assert_eq!(kind(<held!("min" u8)>::try_from(Duration::from_secs(61))), ErrorKind::Inexact);
    assert_eq!(kind(Duration::try_from(unit!(-1i8 "s"))), ErrorKind::OutOfRange);
    assert_eq!(kind(Duration::try_from(<held!("s" u128)>::new(1 << 64))), ErrorKind::OutOfRange);

    assert_eq!(unit!(3 "m") / Quantity::from(Duration::from_secs(2)), unit!(1.5 "m/s"));
    assert_eq!(Duration::try_from(unit!(1.5 "s")), Ok(Duration::new(1, 500_000_000)));
    assert_eq!(Duration::try_from(unit!(0.1f32 "s")), Ok(Duration::from_millis(100)));
    assert_eq!(Quantity::from(Duration::new(1, 500_000_000)), unit!(1.5 "s"));
    let refused =
        [-1e-12, f64::NAN, 1e20].map(|seconds| kind(Duration::try_from(unit!(seconds "s"))));
    assert_eq!(refused, [ErrorKind::Domain, ErrorKind::NotFinite, ErrorKind::OutOfRange]);
}

#[test]
fn text_keeps_the_unit_and_every_digit() {
    macro_rules! each {
        ($($unit:literal => $shown:literal),*) => {$(
            let most = <held!($unit u64)>::MAX;
            assert_eq!(most.to_string(), concat!("18446744073709551615 ", $shown));
            assert_eq!(most.to_string().parse::<held!($unit u64)>(), Ok(most));
        )*};
    }
    each!("mV" => "mV", "cm3" => "mL", "mg" => "mg", "kg" => "kg", "cCel" => "cCel", "[degF]" => "[degF]", "mA.h" => "mA.h", "h" => "h");
    each!("[in_i]" => "[in_i]", "km/h" => "km/h", "mm2" => "mm2", "%" => "%", "KiBy" => "KiBy", "mg/dL" => "mg/dL", "deg" => "deg", "hPa" => "hPa");
    each!("3300.mV/4095" => "11.V/13650", "[degF]/10" => "[degF]/10", "Cel/16" => "Cel/16", "/(7.s)" => "Hz/7", "[pi]/3" => "[pi]/3");
    each!("pH" => "10*-12.H", "[yd_i]/s" => "1143.m/s/1250", "Hz/kHz" => "[ppth]", "/mm" => "1000/m");
    each!("mm[Hg]" => "mm[Hg]", "m[g]" => "m[g]", "deg/10" => "deg/10", "[mi_i]/h" => "[mi_i]/h", "kcal" => "kcal", "mmol/L" => "mmol/L");
    assert_eq!("7.7 V".parse(), Ok(unit!(7700u16 "mV")));
    assert_eq!(<held!("[in_i]" u8)>::parse_lenient("6 ft 9 in"), Ok(unit!(81u8 "[in_i]")));
    let refused = ["7.7005 V", "70 V", "7 A"].map(|text| kind(text.parse::<held!("mV" u16)>()));
    assert_eq!(refused, [ErrorKind::Inexact, ErrorKind::OutOfRange, ErrorKind::Incommensurable]);
    assert_eq!(kind("5 Cel".parse::<held!("mK" u32)>()), ErrorKind::SpecialUnit);
}

#[test]
fn a_scaled_crosses_to_a_run_time_quantity_and_back() {
    macro_rules! each {
        ($($unit:literal),*) => {$(
            let scaled = <held!($unit i16)>::new(-1234);
            let quantity = DynQuantity::from(scaled);
            assert_eq!(quantity.to_string(), scaled.to_string());
            assert_eq!((quantity.value(), quantity.unit()), (-1234.0, &$unit.parse().unwrap()));
            assert_eq!(quantity.try_into(), Ok(scaled));
        )*};
    }
    each!(
        "mV",
        "kg",
        "mg",
        "g",
        "cm3",
        "mg/dL",
        "cCel",
        "[degF]/10",
        "Cel/16",
        "5.Cel/4",
        "3300.mV/4095",
        "[pi]/3",
        "%"
    );
    each!("/mm", "pH", "deg/10", "k[IU]", "7.ug.m/A", "1/7", "[ft_us]3.[pi]5/pc", "[in_i]20");
    let read = |text: &str| text.parse::<DynQuantity>().unwrap();
    assert_eq!(read("7.7 V").try_into(), Ok(unit!(7700u16 "mV")));
    let refused =
        ["7.7005 V", "70 V", "7 A"].map(|text| kind(<held!("mV" u16)>::try_from(&read(text))));
    assert_eq!(refused, [ErrorKind::Inexact, ErrorKind::OutOfRange, ErrorKind::Incommensurable]);
    assert_eq!(
        DynQuantity::try_from(unit!(9007199254740992u64 "ns")),
        Ok(read("9007199254740992 ns"))
    );
    assert_eq!(kind(DynQuantity::try_from(unit!(9007199254740993u64 "ns"))), ErrorKind::Inexact);
}

#[test]
fn a_scaled_is_shown_to_people() {
    assert_eq!(unit!(1700000000123456789u64 "ns").human().to_string(), "1.700000000123456789e9 s");
    assert_eq!(format!("{:.2}", <held!("3300.mV/4095" u16)>::new(2048).human()), "1.65 V");
    assert_eq!(format!("{:+09.1}", unit!(5u8 "[in_i]").human()), "+005.0 in");
    assert_eq!(unit!(5u8 "[in_i]").human().to_string(), "5 in");
    assert_eq!(unit!(905i16 "deg/10").human().to_string(), "90.5 °");
    assert_eq!(unit!(-401i16 "Cel/16").human().to_string(), "-25.0625 °C");
    assert_eq!(unit!(0u8 "mV").human().to_string(), "0 V");
}

#[test]
fn a_fraction_or_a_mixed_form_keeps_every_digit() {
    assert_eq!(
        <held!("ns" u64)>::parse_lenient("1700000000 s 123456789 ns").map(|t| t.value()),
        Ok(1_700_000_000_123_456_789)
    );
    assert_eq!(<held!("min" u8)>::parse_lenient("1 1/3 h").map(|t| t.value()), Ok(80));
    assert_eq!(Quantity::parse_lenient("1/3 yd"), Ok(unit!(1 "[ft_i]")));
}
