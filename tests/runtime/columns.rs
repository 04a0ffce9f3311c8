//! A table's columns, by the units in their headers.

use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Convention, DynQuantity, ErrorKind, Readable, TableColumn};

fn read<T: Readable>(header: &str, cell: &str) -> Result<(String, T), ErrorKind> {
    let column = TableColumn::<T>::new(header).map_err(|error| error.kind())?;
    Ok((column.name().into(), column.read(cell).map_err(|error| error.kind())?))
}

#[test]
fn a_header_ends_in_its_unit() {
    for header in [
        "speed [km/h]",
        "speed(km/h)",
        "\u{feff} speed  [ km/h ]\r",
        "speed (kilometres per hour)",
        "speed\u{a0}[km/(h)]",
    ] {
        assert_eq!(read(header, " 36 "), Ok(("speed".into(), unit!(10 "m/s"))), "{header}");
    }
    assert_eq!(read("T (°C)", "-40"), Ok(("T".into(), unit!(-40 "[degF]"))));
    assert_eq!(read("[mg/dL]", "−1e−2"), Ok((String::new(), unit!(-0.01 "mg/dL"))));
    assert_eq!(read("peak (max) [g]", "2"), Ok(("peak (max)".into(), unit!(2 "[g]"))));
    assert_eq!(
        ["h [in_i]", "h [[in_i]]"].map(|header| read::<Quantity<Length>>(header, "12").unwrap().1),
        [unit!(1 "[ft_i]"); 2]
    );
    assert_eq!(read("gain [-]", "0.5"), Ok(("gain".into(), unit!(50 "%"))));
    assert_eq!(read("torque [Nm]", "3"), Ok(("torque".into(), unit!(3 "N.m/rad"))));
    assert_eq!(read("P [dBm]", "30"), Ok(("P".into(), unit!(0 "dB[W]"))));
    assert_eq!(
        read::<Point<Pressure, f64, Gauge>>("p (bar)", "2").unwrap().1.offset(),
        unit!(2 "bar")
    );
    assert_eq!(
        read::<Scaled<scale!("ns"), u64>>("t [s]", "1700000000.123456789"),
        Ok(("t".into(), unit!(1700000000123456789u64 "ns")))
    );
}

#[test]
fn a_bad_header_or_cell_is_refused() {
    for (header, cell, kind) in [
        ("length", "1", ErrorKind::Syntax),
        ("length m]", "1", ErrorKind::Syntax),
        ("length []", "1", ErrorKind::Syntax),
        ("length (max)", "1", ErrorKind::UnknownUnit),
        ("length [kg]", "1", ErrorKind::Incommensurable),
        ("length [m]", "", ErrorKind::Syntax),
        ("length [m]", "1,5", ErrorKind::Syntax),
        ("length [m]", "5 k", ErrorKind::Syntax),
        ("length [m]", "NaN", ErrorKind::Syntax),
        ("length [m]", "1e999", ErrorKind::OutOfRange),
    ] {
        assert_eq!(read::<Quantity<Length>>(header, cell), Err(kind), "{header} {cell}");
    }
    assert_eq!(read::<Quantity<Temperature>>("T (°C)", "1"), Err(ErrorKind::SpecialUnit));
}

#[test]
fn a_catalogue_brings_its_conventions() {
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    assert_eq!(lab.column::<DynQuantity>("WBC (K/uL)").unwrap().read("7.5"), "7500 /uL".parse());
    assert_eq!(read::<DynQuantity>("WBC (K/uL)", "7.5"), Err(ErrorKind::Ambiguous));
}
