//! Uncertain values and intervals.

use crate::support::assert_close;
use crate::support::random::Random;
use num_dual::Dual64;
use serde_json::value::Serializer;
use serde_json::{from_value, json, to_value};
use std::ops::{Bound, RangeBounds};
use ucum_core::interval::Interval;
use ucum_core::prelude::*;
use ucum_core::stored::fhir;
use ucum_core::uncertain::{self, Uncertain};
use ucum_core::{Catalogue, Convention, Dimension, DynQuantity, Real, everyday};

type Doubted<D> = Quantity<D, Uncertain>;

fn parts<D: Dimension>(value: Doubted<D>) -> [Quantity<D>; 2] {
    [value.nominal(), value.deviation().unwrap()]
}

#[test]
fn every_way_in_gives_a_value_and_its_deviation() {
    macro_rules! gravity {
        ($($tokens:tt)*) => { unit!($($tokens)* "m/s2") };
    }
    let (x, dx, wanted) = (9.81, 0.02, unit!([9.81, 0.02] "m/s2"));
    for made in [
        unit!(x +- dx "m/s2"),
        gravity! {(9.81 +- 0.02)},
        everyday::unit!(981 +- 2 "cm/s²"),
        wanted[0].with_deviation(wanted[1]),
    ] {
        assert_eq!(parts(made), wanted);
    }
    for text in [
        "9.81(2) m/s2",
        "9.81 ± 0.02 m/s2",
        "(9.81 +/- 0.02) m/s2",
        "9.81 m/s2 ± 2 cm/s2",
        "981(2)e-2 m/s2",
        "(981 ± 2)e-2 m/s2",
    ] {
        assert_eq!(
            (text.parse().map(parts), Doubted::parse_lenient(text).map(parts)),
            (Ok(wanted), Ok(wanted)),
            "{text}"
        );
        assert!(
            Quantity::<Acceleration>::parse_lenient(text)
                .unwrap_err()
                .advice()
                .contains("Uncertain"),
            "{text}"
        );
    }
    let big_g = Doubted::parse_lenient("6.674 30(15) x 10^-11 m^3 kg^-1 s^-2").map(parts);
    assert_eq!(big_g, Ok(unit!([6.6743e-11, 1.5e-15] "m3/kg/s2")));
    assert_eq!(Doubted::parse_lenient("50 ± 5 %").map(parts), Ok(unit!([50, 5] "%")));
    assert_eq!(Doubted::parse_lenient("10 kΩ ±5%").map(parts), Ok(unit!([10, 0.5] "kOhm")));
    assert!(Doubted::<Dimensionless>::parse_lenient("50% ± 5%").is_err());
    assert!(
        ["5 ± -1 m", "5 ± inf m", "5 m ± 1", "5 m ± 1 s", "5 +1/-2 m"]
            .iter()
            .all(|text| Doubted::<Length>::parse_lenient(text).is_err())
    );

    let read = Point::<Temperature, Uncertain>::parse_lenient;
    assert_eq!(
        (read("20 ± 0.9 °F").unwrap().deviation(), unit!(20 +- 0.9 "[degF]").deviation()),
        (Some(unit!(0.5 "K")), Some(unit!(0.5 "K")))
    );
    assert!(read("20 °C ± 1%").is_err() && read("20 °C ± 0.5 K").is_ok());
    assert_eq!([-1.0, f64::NAN].map(|dx| unit!(x +- dx "m").deviation()), [None; 2]);
}

#[test]
fn it_prints_the_digits_that_its_deviation_supports() {
    for (value, deviation, long, short) in [
        (9.798, 0.0419, "9.798 ± 0.042 m", "9.798(42) m"),
        (-1234.5, 563.0, "-1230 ± 560 m", "-1230(560) m"),
        (1.0, 0.0996, "1.00 ± 0.10 m", "1.00(10) m"),
        (-0.001, 3.0, "0.0 ± 3.0 m", "0.0(30) m"),
        (6.6743e-11, 1.5e-15, "(6.67430 ± 0.00015)e-11 m", "6.67430(15)e-11 m"),
        (3e300, 2e299, "(3.00 ± 0.20)e300 m", "3.00(20)e300 m"),
        (2.5, 0.0, "2.5 ± 0 m", "2.5(0) m"),
    ] {
        let length = unit!(value +- deviation "m");
        assert_eq!((length.to_string().as_str(), format!("{length:#}").as_str()), (long, short));
        assert_eq!(
            [long, short].map(|text| text.parse::<Doubted<Length>>().unwrap().to_string()),
            [long; 2]
        );
    }
    assert_eq!(unit!(4700 +- 12 "Ohm").human().to_string(), "4.700 ± 0.012 kΩ");
    let room = unit!(20 +- 0.5 "Cel");
    assert_eq!(
        format!("{}, {:#}", room.human(), in_unit!(room, "[degF]")),
        "20.00 ± 0.50 °C, 68.00(90) [degF]"
    );
}

#[test]
fn the_gums_end_gauge_has_32_nanometres() {
    let (standard, difference) = (unit!(50.000623 +- 0.000025 "mm"), unit!(215 +- 9.7 "nm"));
    let (expansion, warmth) =
        (unit!(11.5e-6 "/K").with_half_width(unit!(2e-6 "/K")), unit!(-0.1 +- 0.41 "K"));
    let (unlike, uneven) = (
        unit!(0 "/K").with_half_width(unit!(1e-6 "/K")),
        unit!(0 "K").with_half_width(unit!(0.05 "K")),
    );
    let length = standard + difference - standard * (unlike * warmth + expansion * uneven);
    assert_eq!(format!("{:#}", in_unit!(length, "mm")), "50.000838(32) mm");
    assert_eq!(
        format!("{:.1}", in_unit!(length.contribution_of(uneven).unwrap(), "nm")),
        "16.6 nm"
    );
}

#[test]
fn the_gums_impedance_has_its_published_correlations() {
    let columns = [
        [5.007, 4.994, 5.005, 4.990, 4.999],
        [19.663, 19.639, 19.640, 19.685, 19.678],
        [1.0456, 1.0438, 1.0468, 1.0428, 1.0433],
    ];
    let centred = columns.map(|column| column.map(|x| x - column.iter().sum::<f64>() / 5.0));
    let dot = |a: [f64; 5], b: [f64; 5]| (0..5).map(|i| a[i] * b[i]).sum::<f64>();
    let table = centred.map(|a| centred.map(|b| dot(a, b) / (dot(a, a) * dot(b, b)).sqrt()));
    let inputs = (
        uncertain::mean(columns[0].map(|x| unit!(x "V"))).unwrap(),
        uncertain::mean(columns[1].map(|x| unit!(x "mA"))).unwrap(),
        uncertain::mean(columns[2].map(|x| unit!(x "rad"))).unwrap(),
    );
    let (voltage, current, phase) = uncertain::correlated(inputs, table).unwrap();
    let z = voltage / current;
    let (r, x) = (z * phase.cos(), z * phase.sin());
    assert_eq!(format!("{r:#} {z:#} {x}"), "127.732(71) Ohm 254.26(24) Ohm 219.85 ± 0.30 Ohm");
    assert_eq!(
        format!("{:.3} {:.3}", z.nominal(), z.deviation().unwrap()),
        "254.260 Ohm 0.236 Ohm"
    );
    let budget =
        |result: Doubted<Impedance>| result.contributions_of((voltage, current, phase)).unwrap();
    assert_eq!(format!("{:.3?}", budget(r).map(|row| row.si_value())), "[0.082, 0.062, 0.165]");
    assert_eq!(budget(z)[2], unit!(0 "Ohm"));
    assert_eq!([r.contribution_of(voltage), z.contribution_of(phase)], [None; 2]);
    assert_eq!(r.contributions_of((voltage, current)), None);
    assert_eq!(
        format!(
            "{:.3?}",
            [r.correlation(x), r.correlation(z), x.correlation(z)].map(Option::unwrap)
        ),
        "[-0.588, -0.485, 0.993]"
    );
    assert_close(
        z.covariance(z).unwrap().si_value(),
        z.deviation().unwrap().si_value().powi(2),
        1e-14,
    );
    assert!(
        uncertain::correlated(inputs, [[1.0, 0.9, 0.9], [0.9, 1.0, -0.9], [0.9, -0.9, 1.0]])
            .is_none()
    );
}

fn formula<V: Real>(inputs: &[V; 4], random: &mut Random, depth: u32) -> V {
    if depth == 0 {
        return *random.pick(inputs);
    }
    let (a, b, two) =
        (formula(inputs, random, depth - 1), formula(inputs, random, depth - 1), V::from_f64(2.0));
    let positive = b * b + two;
    match random.between(0, 11) {
        0 => a + b,
        1 => a - b,
        2 => a * b,
        3 => a / positive,
        4 => a.sin() * b.cos() + (a / positive).atan().tan(),
        5 => positive.powf(a.tanh()),
        6 => a.hypot(positive) + positive.sqrt() * positive.cbrt(),
        7 => a.atan2(positive),
        8 => positive.ln() + positive.log2() * positive.log10() + positive.ln_1p(),
        9 => (a.sin() / two).asin() + (b.sin() / two).acos() * (a.cos() / two).atanh(),
        10 => a.sin().exp() + b.sin().exp2() * a.cos().exp_m1(),
        _ => a.asinh() + positive.acosh() + a.sin().sinh() * b.sin().cosh(),
    }
}

#[test]
fn random_formulas_agree_with_dual_numbers() {
    let (values, deviations) = ([0.7, -1.3, 2.1, 0.4], [1e-7, 2e-7, 5e-7, 1e-8]);
    let inputs: [Uncertain; 4] = std::array::from_fn(|i| Uncertain::new(values[i], deviations[i]));
    for seed in 0..300 {
        let row = |k: usize| {
            let duals = std::array::from_fn(|i| Dual64::new(values[i], f64::from(i == k)));
            formula(&duals, &mut Random(seed), 3).eps * deviations[k]
        };
        let (ours, theirs) = (
            formula(&inputs, &mut Random(seed), 3).deviation().unwrap_or_else(|| panic!("{seed}")),
            (0..4).map(row).fold(0.0, f64::hypot),
        );
        assert!((ours - theirs).abs() <= 1e-9 * theirs + 1e-19, "{seed}: {ours} {theirs}");
    }
}

#[test]
fn slopes_are_right_at_the_edges() {
    let (zero, exact) = (Uncertain::<4>::new(0.0, 0.5), |x: f64| Uncertain::new(x, 0.0));
    let edges = [
        zero.powf(exact(2.0)),
        zero.powf(exact(1.0)),
        zero.hypot(exact(0.0)),
        (zero + 1e3).tanh(),
        zero.sqrt(),
    ];
    assert_eq!(edges.map(|edge| edge.deviation()), [None, Some(0.5), None, Some(0.0), None]);
    assert_eq!(parts(unit!(-2 +- 0.5 "m").abs()), unit!([2, 0.5] "m"));
}

#[test]
fn too_many_sources_never_give_too_small_a_deviation() {
    let many = || (0..25).map(|_| unit!(1 +- 2 "m"));
    let sum: Doubted<Length> = many().sum();
    assert!([sum, sum.merged(), sum - sum].iter().all(|lost| lost.deviation().is_none()));
    assert!(sum.to_string().contains("more sources") && to_value(sum).is_err());
    let roomy: Quantity<Length, Uncertain<32>> = many().map(|each| each.with_room()).sum();
    let merged = many().reduce(|sum, each| (sum + each).merged()).unwrap();
    for deviation in [roomy.deviation(), merged.deviation()] {
        assert_close(deviation.unwrap().si_value(), 10.0, 1e-14);
    }
    let million =
        uncertain::mean((0..1_000_000).map(|i| unit!((1e6 + f64::from(i % 2)) "m"))).unwrap();
    // The deviation is 0.5/√999,999, just over 0.0005, and a precision rounds it up.
    assert_eq!(format!("{million:.5}"), "1000000.50000 ± 0.00051 m");
}

#[test]
fn the_stored_form_keeps_every_digit_and_no_plain_quantity_reads_it() {
    let length = unit!(1e0 +- 1e-20 "m") / 3.0;
    let stored = to_value(length).unwrap();
    assert_eq!(parts(from_value(stored.clone()).unwrap()), parts(length));
    assert!(from_value::<Quantity<Length>>(stored).is_err());
    assert_eq!(
        parts(bincode::deserialize(&bincode::serialize(&length).unwrap()).unwrap()),
        parts(length)
    );
}

#[test]
fn intervals_are_read_as_people_write_them() {
    macro_rules! reads {
        ($($text:literal => $range:expr,)*) => {$(
            let wanted = Interval::new($range).unwrap();
            assert_eq!(Interval::parse_lenient($text), Ok(wanted), "{}", $text);
            assert_eq!(wanted.to_string().parse(), Ok(wanted), "{wanted}");
            assert_eq!(from_value(to_value(wanted).unwrap()).ok(), Some(wanted), "{wanted}");
        )*};
    }
    reads! {
        "3.5-5.0 mmol/L" => unit!(3.5 "mmol/L")..=unit!(5 "mmol/L"),
        "3.5 – 5.0 mmol/L" => unit!(3.5 "mmol/L")..=unit!(5 "mmol/L"),
        "500 mV to 2 V" => unit!(0.5 "V")..=unit!(2 "V"),
        "-40...+85 °C" => unit!(-40 "Cel")..=unit!(85 "Cel"),
        "-40 to +85 °C" => unit!(-40i8 "Cel")..=unit!(85i8 "Cel"),
        "-5--3 °C" => unit!(-5 "Cel")..=unit!(-3 "Cel"),
        "≤ 5 mg" => ..=unit!(5 "mg"),
        ">= 60 mL/min" => unit!(60 "mL/min")..,
        "100+ kg" => unit!(100 "kg")..,
        "≥ 1 m and < 2 m" => unit!(1 "m")..unit!(2 "m"),
        "25 +0.1/-0.05 mm" => unit!(24.95 "mm")..=unit!(25.1 "mm"),
        "10 kΩ ±5%" => unit!(9.5 "kOhm")..=unit!(10.5 "kOhm"),
        "10 dBm ± 1 dB" => everyday::unit!(9 "dBm")..=everyday::unit!(11 "dBm"),
        "1e-3-1e-2 g" => unit!(1 "mg")..=unit!(10 "mg"),
        "1-1/2 in" => unit!(1.5 "[in_i]")..=unit!(1.5 "[in_i]"),
        "1 m s-1 - 2 m s-1" => unit!(1 "m/s")..=unit!(2 "m/s"),
        "4.5-11.0 x10^9/L" => unit!(4.5 "10*9/L")..=unit!(11 "10*9/L"),
        "<7 [pH]" => (Bound::Excluded(unit!(1e-7 "mol/L")), Bound::Unbounded),
        "6-8 [pH]" => unit!(1e-8 "mol/L")..=unit!(1e-6 "mol/L"),
    }
    for text in ["5-3 mg", "5 mg - 7", "5(2) mg", "5 mg to 7 m", "<", "5 ± -1 mg"] {
        assert!(
            Interval::<Quantity<Mass>>::parse_lenient(text).is_err()
                && Interval::<DynQuantity>::parse_lenient(text).is_err(),
            "{text}"
        );
    }
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    let dimer: Interval<DynQuantity> = lab.read("<500 NG/ML FEU").unwrap();
    assert_eq!(
        ["0.3 mg/L{FEU}", "0.3 mg/L{DDU}", "0.5 mg/L"]
            .map(|text| dimer.contains(&text.parse().unwrap())),
        [true, false, false]
    );
}

#[test]
fn intervals_overlap_only_where_both_hold_an_amount() {
    let (low, part) = (
        Interval::new(..unit!(9 "mm")).unwrap(),
        Interval::around(unit!(10 "m"), unit!(1 "m")).unwrap(),
    );
    assert!(
        !low.overlaps(&Interval::new(unit!(9 "mm")..).unwrap())
            && low.overlaps(&low)
            && !low.overlaps(&part)
    );
    assert!(part.contains(&unit!(11 "m")) && !low.contains(&Quantity::NAN));
    assert!(
        Interval::new(unit!(1 "m")..unit!(1 "m")).is_err()
            && Interval::new(Quantity::<Length>::NAN..).is_err()
    );
}

#[test]
fn fhirs_comparator_and_range_go_both_ways() {
    let amount = |value: f64| json!({"value": value, "unit": "mg/L", "system": "http://unitsofmeasure.org", "code": "mg/L"});
    let mut bound = amount(0.01);
    bound["comparator"] = "<".into();
    for (stored, text) in [
        (bound, "< 0.01 mg/L"),
        (json!({"low": amount(1.0), "high": amount(2.5)}), "1 mg/L to 2.5 mg/L"),
        (amount(3.0), "3 mg/L"),
    ] {
        let read: Interval<DynQuantity> = fhir::deserialize(stored.clone()).unwrap();
        assert_eq!(
            (read.to_string().as_str(), fhir::serialize(&read, Serializer).unwrap()),
            (text, stored)
        );
    }
    let read = fhir::deserialize::<Interval<Quantity<MassConcentration>>, _>;
    assert_eq!(read(json!({"low": amount(1.0)})).unwrap().end_bound(), Bound::Unbounded);
    for wrong in [
        json!({"low": amount(2.0), "high": amount(1.0)}),
        json!({"low": amount(1.0), "high": "2 s"}),
        json!({"value": 1, "unit": "mg/L", "comparator": "ad"}),
    ] {
        assert!(read(wrong).is_err());
    }
}

#[test]
fn a_text_with_two_readings_is_not_guessed() {
    for text in ["5 ± 2% kg", "5 ± 2 % g", "(5 ± 2) % kg"] {
        let doubted = Doubted::<Mass>::parse_lenient(text).unwrap_err();
        assert_eq!(doubted.kind(), ucum_core::ErrorKind::Ambiguous, "{text}");
        assert!(Interval::<Quantity<Mass>>::parse_lenient(text).is_err(), "{text}");
    }
    let commas = Interval::<Quantity<Mass>>::parse_lenient("0,5-1,250 g").unwrap_err();
    assert_eq!(commas.kind(), ucum_core::ErrorKind::Ambiguous);

    // With no dimension to go by, the hyphen could also start an exponent.
    for (text, inside) in [("5 mg-10 mg", "7 mg"), ("500 mg-2 g", "1 g"), ("30 s-2 min", "1 min")] {
        let range = Interval::<DynQuantity>::parse_lenient(text).unwrap();
        assert!(range.contains(&inside.parse().unwrap()), "{text}");
    }
}
