//! How typed values print, and that they read back.

use crate::support::random::Random;
use ucum_core::prelude::*;
use ucum_core::{DynDimension, DynQuantity};

#[test]
fn display_writes_ucum_with_si_names() {
    assert_eq!(unit!(5 "kg.m/s2").to_string(), "5 N");
    assert_eq!(unit!(1 "Sv").to_string(), "1 Sv");
    assert_eq!(unit!(1 "Bq").to_string(), "1 Bq");
    assert_eq!(unit!(2 "kg2.m/s3/A").to_string(), "2 kg2.m/(s3.A)");
    assert_eq!(unit!(2 "[IU]/L").to_string(), "2000 [IU]/m3");
    assert_eq!(unit!(2 "s-5").to_string(), "2 /s5");
    assert_eq!(unit!(5 "%").to_string(), "0.05");
    assert_eq!(format!("{:?} {:?}", unit!(5 "N"), unit!(0 "Cel")), "5.0 N Point(273.15 K)");
}

#[test]
fn width_fill_and_precision_cover_the_unit_too() {
    let force = unit!(5 "N");
    assert_eq!(format!("{force:>10.2}"), "    5.00 N");
    assert_eq!(format!("{force:*<6}|{force:^7}|{force:5}|{force:2}"), "5 N***|  5 N  |  5 N|5 N");
    assert_eq!(format!("{force:+08.1}|{:.1e}", 1000.0 * force), "+005.0 N|5.0e3 N");
    assert_eq!(format!("{:>7}", unit!(4700 "Ohm").human()), " 4.7 kΩ");
}

#[test]
fn what_display_writes_parses_back() {
    let mut random = Random(3);
    for _ in 0..2_000 {
        let x = random.float();
        let (odd, narrow) = (
            Quantity::<dim!("kg2/[IU]/s")>::from_si(x),
            Quantity::<Force, f32>::from_si(f32::from_bits(x.to_bits() as u32)),
        );
        let (point, level) =
            (Point::from_absolute(Quantity::<Temperature>::from_si(x)), Level::<Voltage>::new(x));
        assert_eq!(odd.to_string().parse(), Ok(odd));
        assert_eq!(point.to_string().parse(), Ok(point));
        assert_eq!(level.to_string().parse(), Ok(level));
        assert!(!narrow.is_finite() || narrow.to_string().parse() == Ok(narrow));
    }
}

#[test]
fn the_automatic_prefix_keeps_the_number_readable() {
    assert_eq!(format!("{:.1}", unit!(999.96 "m").human()), "1.0 km");
    assert_eq!(format!("{:.1}", unit!(999.94 "m").human()), "999.9 m");
    assert_eq!(unit!(1e6 "m2").human().to_string(), "1 km²");
    assert_eq!(unit!(0.002 "kg").human().to_string(), "2 g");
    assert_eq!(unit!(-1000 "m").human().to_string(), "-1 km");
    assert_eq!(Quantity::<Length>::from_si(f64::NAN).human().to_string(), "NaN m");
    assert_eq!(unit!(12f32 "us").human().to_string(), "12 µs");
    assert_eq!(unit!(0 "kg").human().to_string(), "0 kg");
    assert_eq!(unit!(2500 "/m").human().to_string(), "2500 m⁻¹");
    assert_eq!(
        [unit!(1 "L"), unit!(2 "mL"), unit!(3 "m3")].map(|volume| volume.human().to_string()),
        ["1 L", "2 mL", "3 m³"]
    );
    assert_eq!(
        [unit!(0.5 "m2"), unit!(25 "cm2")].map(|area| area.human().to_string()),
        ["0.5 m²", "2500 mm²"]
    );
    assert_eq!(unit!(1 "bit").human().to_string(), "0.125 By");
    assert_eq!(ucum_core::constants::PLANCK.human().to_string(), "6.62607015e-34 J·s");
    assert_eq!(unit!(3 "MBy").human().to_string(), "3 MB");
    assert_eq!(unit!(37 "Cel").human().to_string(), "37 °C");
}

#[test]
fn a_precision_never_hides_the_amount() {
    let shown = [unit!(4 "har"), unit!(200 "cm2"), unit!(0.5 "m2"), unit!(99_999.96 "m2")];
    assert_eq!(
        shown.map(|area| format!("{:.1}", area.human())),
        ["40000.0 m²", "20000.0 mm²", "0.5 m²", "0.1 km²"]
    );
    assert_eq!(format!("{:.0}", unit!(0.4 "m2").human()), "400000 mm²");
    assert_eq!(format!("{:.2}", unit!(2 "dam3").human()), "2000.00 m³");
}

#[test]
fn no_symbol_with_two_meanings_is_shown() {
    assert_eq!(unit!(5e-12 "H").human().to_string(), "5 picohenry");
    assert_eq!(unit!(5 "By").human().to_string(), "5 By");
}

#[test]
fn the_lenient_reader_reads_human_display_back() {
    fn check<D: Dimension>(random: &mut Random) {
        for power in -30..30 {
            let q = Quantity::<D>::from_si((1.0 + random.next() as f64 / 2e18) * 10f64.powi(power));
            assert_eq!(Quantity::parse_lenient(&q.human().to_string()), Ok(q), "{}", q.human());
        }
    }
    macro_rules! each {
        ($($ty:ty),*) => { $(check::<$ty>(&mut Random(4));)* };
    }
    each!(
        Mass,
        Length,
        Time,
        Inductance,
        Information,
        Resistance,
        Volume,
        Torque,
        Pressure,
        Current,
        Dimensionless,
        Money
    );
    each!(HeatTransfer, MassDensity, ArealNumberRate, Sqrt<Frequency>, Quotient<Voltage, Sqrt<Frequency>>, Pixels, dim!("[IU]/L"));
    for dimension in DynDimension::all_named() {
        let quantity = 2.5 * dimension.coherent_unit().unwrap();
        let shown = quantity.human().to_string();
        assert_eq!(DynQuantity::parse_lenient(&shown), Ok(quantity));
    }
}

#[test]
fn every_size_is_readable_and_parses_back() {
    use ucum_core::constants::ELECTRON_MASS;
    assert_eq!(
        (ELECTRON_MASS.to_string().as_str(), ELECTRON_MASS.to_string().parse()),
        ("9.1093837139e-31 kg", Ok(ELECTRON_MASS))
    );
    for number in [0.0, 1e-4, 9.9e-5, -1.5e-7, 9.9e15, 1e16, 2.5e300] {
        let expected = format!("{number:?} m").replace(".0 ", " ");
        let scaled = Scaled::<scale!("m"), f64>::new(number);
        let all = [
            unit!(number "m").to_string(),
            in_unit!(unit!(number "m"), "m").to_string(),
            scaled.to_string(),
            ucum_core::DynQuantity::from(scaled).to_string(),
        ];
        assert_eq!(all, [expected.as_str(); 4]);
    }
    assert_eq!(
        format!("{:+12}|{:.6}", unit!(2e-6 "s"), unit!(2e-6 "s")),
        "     +2e-6 s|0.000002 s"
    );
    assert_eq!(unit!(4.6e9 "a").human().to_string(), "1.4516496e17 s");
    assert_eq!(format!("{:.3}", unit!(1 "meV").human()), "1.602e-22 J");
}

#[test]
fn an_uncertain_value_takes_an_exponent() {
    let height = unit!(-123_456 +- 789 "m");
    assert_eq!(format!("{height:e}"), "(-1.2346 ± 0.0079)e5 m");
    assert_eq!(
        format!("{height:.2e}|{:e}", in_unit!(unit!(1.5 +- 0.25 "m"), "m")),
        "(-1.23 ± 0.01)e5 m|(1.50 ± 0.25)e0 m"
    );
    let read: Quantity<Length, ucum_core::uncertain::Uncertain> =
        format!("{height:e}").parse().unwrap();
    assert_eq!((read.nominal(), read.deviation()), (unit!(-123_460 "m"), Some(unit!(790 "m"))));
}
