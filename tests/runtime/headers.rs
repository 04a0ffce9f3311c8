//! A header's name never changes what its cells mean in silence, and what is written reads back.

use crate::refused;
use ucum_core::ErrorKind::*;
use ucum_core::interval::Interval;
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, TableColumn};

type Column<D> = TableColumn<Quantity<D>>;
type Readings = TableColumn<Point<Temperature>>;

#[test]
fn a_name_with_a_factor_or_a_logarithm_is_refused() {
    for header in [
        "Temp x 10 (°C)",
        "Temp x10 (°C)",
        "Temp*10 (°C)",
        "10 × T (°C)",
        "T/100 (°C)",
        "WBC x10^9 (/L)",
        "WBC 10⁹ (/L)",
        "flux 1e-3 (W)",
        "Catch, thousands (t)",
        "Catch in 1000s (t)",
        "Catch '000 (t)",
        "tmax_tenths (°C)",
        "log10 Period (days)",
        "logTeff [K]",
        "ln p (Pa)",
        "Log length (m)",
        "LOG_P (Pa)",
        "logg [cm/s2]",
        "lg(p) / Pa",
    ] {
        refused(TableColumn::<DynQuantity>::new(header), Ambiguous, &["with_unit"]);
    }
    for header in [
        "logger (V)",
        "PM10 (ug/m3)",
        "x1 (m)",
        "x 2 (m)",
        "wind at 10 m (m/s)",
        "box 10 (kg)",
        "T 12/25 (K)",
        "log power (dB)",
        "analog (V)",
    ] {
        assert!(TableColumn::<DynQuantity>::new(header).is_ok(), "{header}");
    }
    assert_eq!(
        Readings::with_unit("Temp x 10", "°C/10").unwrap().read("215"),
        Ok(unit!(21.5 "Cel"))
    );
    assert_eq!(Column::with_unit("Log length", "m").unwrap().read("4"), Ok(unit!(4 "m")));
}

#[test]
fn a_column_of_readings_refuses_the_name_of_a_difference() {
    for header in ["ΔT (°C)", "dT (°C)", "deltaT [°F]", "Temp anomaly (°C)", "T_sd (°C)", "∆T / K"]
    {
        refused(Readings::new(header), Ambiguous, &["differences", "with_unit"]);
    }
    refused(TableColumn::<DynQuantity>::new("ΔT (°C)"), Ambiguous, &[]);
    assert_eq!(Column::new("ΔT (K)").unwrap().read("2"), Ok(unit!(2 "K")));
    assert!(Readings::new("dew point (°C)").is_ok());
}

#[test]
fn a_type_with_a_basis_needs_it_stated() {
    ucum_core::kind!(Nitrogen, "kg{as_N}");
    ucum_core::kind!(Nitrate, "kg{as_NO3}");
    type AsN = Column<Quotient<Nitrogen, Volume>>;
    type AsNo3 = Column<Quotient<Nitrate, Volume>>;
    for header in ["Nitrate_N (mg/l)", "NO3 (mg/l)", "nitrate as NO3-N (mg/l)"] {
        refused(AsNo3::new(header), Ambiguous, &["{as_NO3}", "with_unit"]);
    }
    refused(AsNo3::new("nitrate as N (mg/l)"), Incommensurable, &["as N`", "{as_NO3}"]);
    refused(AsN::new("PO4-P (mg/l)"), Ambiguous, &["{as_N}"]);
    assert!(AsN::new("nitrate as N (mg/l)").is_ok() && AsN::new("nitrate (mg/l as N)").is_ok());
    let header = AsN::with_unit("Nitrate_N", "mg/l").unwrap().header();
    assert!(AsN::new(&header).is_ok() && AsNo3::new(&header).is_err(), "{header}");
}

#[test]
fn a_reading_below_absolute_zero_is_taken_for_a_marker() {
    let air = Readings::new("T (°C)").unwrap();
    refused(air.read("-9999"), Domain, &["absolute zero", "missing"]);
    refused(air.read_numbers(&[-273.16]), Domain, &["absolute zero"]);
    refused(TableColumn::<DynQuantity>::new("T (°F)").unwrap().read("-460"), Domain, &[]);
    refused(
        TableColumn::<Scaled<scale!("dCel"), i16>>::new("T (°C)").unwrap().read("-999"),
        Domain,
        &[],
    );
    assert_eq!(air.read("-273.15").map(|coldest| coldest.absolute()), Ok(unit!(0 "K")));
    assert_eq!(air.clone().missing(["-9999"]).read_optional("-9999"), Ok(None));
    assert_eq!(air.valid(Interval::new(..).unwrap()).read("-300"), Ok(unit!(-300 "Cel")));
    assert_eq!(Column::new("change (K)").unwrap().read("-9999"), Ok(unit!(-9999 "K")));
}

#[test]
fn a_written_name_stays_text_and_reads_back() {
    for name in ["=1+1", "@x", "+a", "-b", "'=c", "a /", "a/", "'tis"] {
        let header = Column::<Mass>::with_unit(name, "g").unwrap().header();
        assert!(!header.starts_with(['=', '+', '-', '@']), "{header}");
        let (_, column) = TableColumn::<DynQuantity>::find([&header], name).unwrap();
        assert_eq!((column.name(), column.read("2").unwrap().to_string().as_str()), (name, "2 g"));
    }
}

#[test]
fn ordinary_headers_and_cells_are_read() {
    assert_eq!(Column::new("t / [s]").unwrap().read("5"), Ok(unit!(5 "s")));
    assert_eq!(Column::with_unit("t", "[s]").unwrap().read("5"), Ok(unit!(5 "s")));
    let headers = ["time/s", "Ewe/V", "Re(Z)/Ohm", "(Q-Qo)/mA.h", "v/km/h"];
    assert_eq!(Column::find(headers, "time").unwrap().1.read("5"), Ok(unit!(5 "s")));
    assert_eq!(Column::find(headers, "Ewe").unwrap().1.read("5"), Ok(unit!(5 "V")));
    assert_eq!(Column::find(headers, "Re(Z)").unwrap().1.read("5"), Ok(unit!(5 "Ohm")));
    assert_eq!(Column::find(headers, "(Q-Qo)").unwrap().1.read("5"), Ok(unit!(18 "C")));
    assert_eq!(Column::find(headers, "v").unwrap().1.read("36"), Ok(unit!(10 "m/s")));
    assert!(
        TableColumn::<DynQuantity>::new("time/s").is_err()
            && Column::<Mass>::new("dose mg/kg").is_err()
    );

    assert_eq!(Column::new("E [W+1m-2]").unwrap().read("5"), Ok(unit!(5 "W/m2")));
    assert_eq!(Column::new("v [m+1s-1]").unwrap().read("5"), Ok(unit!(5 "m/s")));
    assert_eq!(Column::new("RH (%)").unwrap().read("45%"), Ok(unit!(0.45 "1")));
    assert!(Column::<Length>::new("d (m)").unwrap().read("45 mm").is_err());
    assert_eq!(Column::<Length>::find(["d (mm)", "D (mm)"], "D (mm)").unwrap().0, 1);
    let lone = TableColumn::<Interval<Quantity<Length>>>::new("d (m)").unwrap().read("2.").unwrap();
    assert_eq!(lone.lone(), Some(&unit!(2 "m")));
}

#[test]
fn a_name_with_a_rival_origin_or_basis_is_refused() {
    type Gauged = TableColumn<Point<Pressure, f64, ucum_core::origins::Gauge>>;
    type Absolute = TableColumn<Point<Pressure>>;
    for header in ["Gauge pressure (kPa)", "Pressure, gauge (bar)", "P_gauge (bar)"] {
        refused(Absolute::new(header), Ambiguous, &["origin"]);
        assert!(Gauged::new(header).is_ok(), "{header}");
    }
    for header in ["Absolute pressure (kPa)", "P abs (bar)", "Vacuum (inHg)"] {
        refused(Gauged::new(header), Ambiguous, &["origin"]);
    }
    refused(Readings::new("Temp ± (°C)"), Ambiguous, &["differences"]);

    let written = Gauged::with_unit("P", "kPa").unwrap().header().to_string();
    assert_eq!(written, "P [kPa{gauge}]");
    assert_eq!(Gauged::new(&written).unwrap().read("200"), Ok(unit!(200 "kPa{gauge}")));
    refused(Absolute::new(&written), Incommensurable, &["{gauge}"]);

    ucum_core::kind!(AsN, "kg{as_N}");
    type Nitrate = Column<Quotient<AsN, Volume>>;
    for header in ["Nitrate as NO3 (mg/L as N)", "Nitrate as NO3 (mg/L)"] {
        refused(Nitrate::new(header), Incommensurable, &["as NO3", "{as_N}"]);
    }
    assert!(Nitrate::new("Nitrate as N, dissolved (mg/L)").is_ok());
}
