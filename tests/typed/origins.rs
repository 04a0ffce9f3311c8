//! Points on origins other than absolute zero.

use ucum_core::origins::{Absolute, Gauge};
use ucum_core::prelude::*;
use ucum_core::{Catalogue, DynQuantity, ErrorKind};

ucum_core::origin!(SeaLevel, "m{above:MSL}");
ucum_core::origin!(Ellipsoid, "km{above:WGS84}");

type Height = Point<Length, f64, SeaLevel>;
type Tyre = Point<Pressure, f64, Gauge>;

#[test]
fn a_point_moves_between_origins_by_where_the_old_one_lies() {
    const SUMMIT: Height = unit!(8849 "m").above();
    let sea = unit!(-29 "m").above::<Ellipsoid>();
    assert_eq!(SUMMIT.rebase(sea).offset(), unit!(8820 "m"));
    assert_eq!(SUMMIT - Height::default(), unit!(8849 "m"));
    assert_eq!(SUMMIT.value_in(unit!("km")), 8.849);
    assert_eq!(format!("{SUMMIT:>8.0} {SUMMIT:?}"), "8849 m{above:MSL} Point(8849.0 m{above:MSL})");
    assert_eq!(in_unit!(SUMMIT, "km").to_string(), "8.849 km");
    assert_eq!(size_of::<Height>(), size_of::<f64>());
}

#[test]
fn every_reader_refuses_another_origin() {
    let kind = |error: ucum_core::Error| error.kind();
    let refused = Some(ErrorKind::Incommensurable);
    for text in ["50 [psi]{gauge}", "50 [psi]{GAUGE}", "1 bar{above:tank}"] {
        assert_eq!(text.parse::<Point<Pressure>>().err().map(kind), refused, "{text}");
        assert_eq!(Point::<Pressure>::parse_lenient(text).err().map(kind), refused, "{text}");
        let dynamic: DynQuantity = text.parse().unwrap();
        assert_eq!(Point::<Pressure>::try_from(dynamic).err().map(kind), refused, "{text}");
    }
    for text in ["5 m{above:WGS84}", "5 m{above:msl}", "5 m{absolute}", "5 m"] {
        assert_eq!(text.parse::<Height>().err().map(kind), refused, "{text}");
    }
    assert_eq!("37 Cel{oral}".parse(), Ok(unit!(37 "Cel")));
    assert!("50 [psi]{gauge}".parse::<Quantity<Pressure>>().is_err());
    let tyre: Tyre = unit!(2 "bar").above();
    assert_eq!(tyre.to_string().parse(), Ok(tyre));
    assert_eq!(DynQuantity::from(tyre).try_into(), Ok(tyre));
}

#[test]
fn gauge_and_absolute_pressures_are_read_as_people_write_them() {
    let pressure = unit!(2 "bar");
    for text in ["2 barg", "2 BARG", "2 bar g", "2 bar(g)", "2 bar (g)", "200 kPag", "2000 hPa g"] {
        assert_eq!(Tyre::parse_lenient(text), Ok(pressure.above()), "{text}");
        assert_eq!(Catalogue::new().read::<Tyre>(text), Ok(pressure.above()), "{text}");
        assert!(Point::<Pressure>::parse_lenient(text).is_err(), "{text}");
        assert!(Quantity::<Pressure>::parse_lenient(text).is_err(), "{text}");
        assert!(DynQuantity::parse_lenient(text).is_err(), "{text}");
    }
    for text in ["2 bara", "2 bar a", "2 bar(a)", "2 bar abs", "0.2 MPaa"] {
        assert_eq!(Point::parse_lenient(text), Ok(pressure.above::<Absolute>()), "{text}");
        assert!(Tyre::parse_lenient(text).is_err(), "{text}");
    }
    assert_eq!(Tyre::parse_lenient("2 bar"), Ok(pressure.above()));
    assert!(Tyre::parse_lenient("5 psid").is_err());
}

#[test]
fn a_temperature_has_a_weighted_mean_and_cheap_numbers() {
    let parts = [(unit!(0 "Cel"), unit!(1 "kg")), (unit!(100 "Cel"), unit!(4 "kg"))];
    assert_eq!(Point::weighted_mean(parts), Some(unit!(80 "Cel")));
    assert_eq!(Point::weighted_mean(parts.map(|part| (part.0, part.1 * 0.0))), None);
    assert_eq!(Point::weighted_mean(parts[..0].iter().copied()), None);
    assert!((unit!(-40 "Cel").fahrenheit() + 40.0).abs() < 1e-12);
    assert!((unit!(212 "[degF]").celsius() - 100.0).abs() < 1e-12);
    assert_eq!(Point::default(), unit!(-273.15 "Cel"));
}
