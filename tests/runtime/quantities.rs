//! `DynQuantity`: arithmetic, comparison, and the way into a type.

use crate::support::assert_close;
use crate::{quantity, refused, unit};
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, ErrorKind::*};

#[test]
fn arithmetic_keeps_and_combines_units() {
    let shown = |result: Result<DynQuantity, _>| result.unwrap().to_string();
    assert_eq!(shown(quantity("1 m") + quantity("50 cm")), "1.5 m");
    assert_eq!(shown(&quantity("1 h") - &quantity("30 min")), "0.5 h");
    assert_eq!(shown(quantity("5 mg/kg") * quantity("80 kg")), "400 mg");
    assert_eq!(shown(quantity("0.1 m").powi(3)), "0.001 m3");
    assert_eq!(shown(quantity("-2 s").powi(-1)), "-0.5 /s");
    assert_eq!(shown(2.0 / unit("s")), "2 /s");
    assert_eq!(shown(1.0 / (2.0 * (2.0 * unit("s"))).unwrap()), "0.25 /s");
    assert_eq!(shown(quantity("-32 km5").pow_ratio(1, 5)), "-2 km");
    assert_eq!(shown(quantity("32 m").powf(0.2)), "2 m^(1/5)");
    let squared = quantity("4 L").sqrt().unwrap().powi(2).unwrap();
    assert_close(squared.value_in(&unit("L")).unwrap(), 4.0, 1e-15);
    assert_eq!(shown(quantity("20 Cel").canonical()), "293.15 K");
}

#[test]
fn bad_arithmetic_is_an_error() {
    refused(quantity("1 m") + quantity("1 s"), Incommensurable, &["Length", "Time"]);
    refused(quantity("1 mol") + quantity("1"), Incommensurable, &["Amount"]);
    refused(quantity("10 Cel") - quantity("5 Cel"), SpecialUnit, &["Cel"]);
    refused(quantity("10 K") + quantity("5 Cel"), SpecialUnit, &["Cel"]);
    refused(quantity("10 dB") * 2.0, SpecialUnit, &["dB"]);
    refused(quantity("1 m") / quantity("0 s"), Domain, &["zero"]);
    refused(quantity("0 m").powi(-1), Domain, &["zero"]);
    refused(quantity("-1 m2").sqrt(), Domain, &["negative"]);
    refused(quantity("1e200 m") * quantity("1e200 m"), OutOfRange, &[]);
    refused(quantity("1e-200 m") * quantity("1e-200 m"), OutOfRange, &[]);
    refused(quantity("1e-200 m").powi(2), OutOfRange, &[]);
    refused(f64::NAN * unit("m") + quantity("1 m"), NotFinite, &[]);
}

#[test]
fn comparison_is_exact_across_units() {
    assert_eq!(quantity("12 [in_i]"), quantity("1 [ft_i]"));
    assert_eq!(quantity("98.6 [degF]"), quantity("37 Cel"));
    assert!(quantity("0.3333333333333333 [yd_i]") < quantity("1 [ft_i]"));
    assert!(
        quantity("1e300 Ym") > quantity("1e-300 ym")
            && quantity("7.2 [pH]") < quantity("7.35 [pH]")
    );
    assert_eq!(quantity("1 m").partial_cmp(&quantity("1 s")), None);
    refused(quantity("7 [pH]").try_cmp(&quantity("1 mol/L")), SpecialUnit, &[]);
}

#[test]
fn text_and_values_cross_into_types_with_a_check() {
    assert_eq!("36 km/h".parse(), Ok(unit!(10 "m/s")));
    assert_eq!(quantity("36 km/h").try_into(), Ok(unit!(10f32 "m/s")));
    assert_eq!(DynQuantity::from(unit!(0.1f32 "N")).to_string(), "0.1 N");
    assert_eq!(DynQuantity::from(unit!(94 "dB[SPL]")).try_into(), Ok(unit!(94 "dB[SPL]")));
    assert_eq!(
        in_unit!("300 K".parse::<Point<Temperature>>().unwrap(), "Cel").to_string(),
        "26.85 Cel"
    );
    assert_eq!("2 Pa".parse(), Ok(unit!(100 "dB[SPL]")));
    let error =
        refused("36 kg".parse::<Quantity<Velocity>>(), Incommensurable, &["Mass", "Velocity"]);
    assert_eq!(error.span(), 3..5);
    refused("5 Cel".parse::<Quantity<Temperature>>(), SpecialUnit, &["`Point`", "`K`"]);
    refused(Quantity::<Temperature>::try_from(quantity("5 [degF]")), SpecialUnit, &["[degR]"]);
    refused("1 mol".parse::<Quantity<Dimensionless>>(), Incommensurable, &["Amount"]);
    refused("36".parse::<Quantity<Velocity>>(), Incommensurable, &["Dimensionless"]);
    refused("1e39 m".parse::<Quantity<Length, f32>>(), OutOfRange, &["f32"]);
}

#[test]
fn a_malformed_quantity_is_refused_at_its_fault() {
    let cases = [
        ("", Syntax, 0..0),
        ("m", Syntax, 0..1),
        ("5kg", Syntax, 1..2),
        ("5 mcg", UnknownUnit, 2..5),
        ("NaN m", NotFinite, 0..3),
        ("-inf m", NotFinite, 0..4),
        ("1e999 m", OutOfRange, 0..7),
        ("1e-99999999999999999999 m", OutOfRange, 0..25),
    ];
    for (text, kind, span) in cases {
        assert_eq!(refused(text.parse::<DynQuantity>(), kind, &[]).span(), span, "{text}");
    }
}
