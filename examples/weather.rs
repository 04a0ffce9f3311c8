//! Reads a weather table with gaps and mixed units, and writes the air's density and the wind's power for each row.
//!
//! `weather [FILE] [--separator ';'] [--decimal-comma]` reads a CSV file in UTF-8, or else `weather.csv`. Its first line names
//! the columns `station`, `air temp`, `pressure` and `wind speed`, in any order and any units. The result has the same separator and decimal mark.

use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::process::ExitCode;
use ucum_core::{CellValue, TableColumn, interval::Interval, prelude::*};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/weather.csv");
const USAGE: &str = "usage: weather [FILE] [--separator CHARACTER] [--decimal-comma]";

/// The specific gas constant of dry air in the International Standard Atmosphere.
const DRY_AIR: Quantity<SpecificHeatCapacity> = unit!(287.05287 "J/(kg.K)");

type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy)]
struct Dialect {
    separator: u8,
    decimal_comma: bool,
}

impl Dialect {
    fn applied_to<T: CellValue>(self, column: TableColumn<T>) -> TableColumn<T> {
        let column = column.missing(["NA", "-9999"]);
        if self.decimal_comma { column.decimal_comma() } else { column }
    }

    /// The column with this name, and its place. A value that is not `plausible` is an error.
    fn input<T: CellValue>(
        self,
        headers: &csv::StringRecord,
        name: &str,
        plausible: Interval<T::Amount>,
    ) -> Outcome<(usize, TableColumn<T>)> {
        let (place, column) = TableColumn::find(headers, name)?;
        Ok((place, self.applied_to(column).valid(plausible)))
    }
}

/// A spreadsheet would run a label such as `=1+1` as a formula, unless an apostrophe comes first.
fn as_text(label: &str) -> String {
    format!("{}{label}", if label.starts_with(['=', '+', '-', '@']) { "'" } else { "" })
}

/// It holds one row at a time.
fn convert(
    table: &mut csv::Reader<impl Read>,
    output: impl Write,
    dialect: Dialect,
) -> Outcome<()> {
    let headers = table.headers()?.clone();
    let (t, air) = dialect.input::<Point<Temperature>>(
        &headers,
        "air temp",
        Interval::new(unit!(-90 "Cel")..=unit!(60 "Cel"))?,
    )?;
    let (p, pressure) = dialect.input::<Quantity<Pressure>>(
        &headers,
        "pressure",
        Interval::new(unit!(300 "hPa")..=unit!(1100 "hPa"))?,
    )?;
    let (v, wind) = dialect.input::<Quantity<Velocity>>(
        &headers,
        "wind speed",
        Interval::new(unit!(0 "m/s")..=unit!(120 "m/s"))?,
    )?;

    let is_station = |header: &str| header.trim().eq_ignore_ascii_case("station");
    let station = headers.iter().position(is_station).ok_or("no header is `station`")?;

    let density = dialect.applied_to(TableColumn::with_unit("air density", "kg/m3")?).decimals(4);
    let power = dialect.applied_to(TableColumn::with_unit("wind power", "W/m2")?).decimals(1);
    let mut output = csv::WriterBuilder::new().delimiter(dialect.separator).from_writer(output);
    output.write_record(["station".into(), density.header(), power.header()])?;

    for row in table.records() {
        let row = row?;
        if row.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        } else if row.len() != headers.len() {
            return Err(format!(
                "the row has {} cells, and the header {}",
                row.len(),
                headers.len()
            )
            .into());
        }
        let (air, pressure) = (air.read_optional(&row[t])?, pressure.read_optional(&row[p])?);
        let rho = pressure.zip(air).map(|(p, t)| p / (DRY_AIR * t.absolute()));
        let flux = rho.zip(wind.read_optional(&row[v])?).map(|(rho, v)| 0.5 * rho * v.powi::<3>());
        output.write_record([
            as_text(row[station].trim()),
            density.write_optional(rho)?,
            power.write_optional(flux)?,
        ])?;
    }
    Ok(output.flush()?)
}

/// Converts a table, and names the line in an error.
fn run(input: impl Read + Seek, output: impl Write, dialect: Dialect) -> Outcome<()> {
    let mut table =
        csv::ReaderBuilder::new().delimiter(dialect.separator).flexible(true).from_reader(input);
    let Err(error) = convert(&mut table, output, dialect) else { return Ok(()) };
    let cause = match error.downcast_ref().map(csv::Error::kind) {
        Some(csv::ErrorKind::Io(_)) => return Err(error),
        Some(csv::ErrorKind::Utf8 { .. }) => "the text is not UTF-8; save the file as that".into(),
        _ if table.headers().is_ok_and(|headers| headers.len() < 2) => {
            format!(
                "{error}\nthe first line must be the header, and `--separator` must give the character between its columns"
            )
        }
        _ => error.to_string(),
    };
    // The reader's own count of lines is one short in a file from Windows.
    let (end, mut input, mut read) = (table.position().byte(), table.into_inner(), Vec::new());
    input.rewind()?;
    input.take(end).read_to_end(&mut read)?;
    let line = String::from_utf8_lossy(&read).lines().count().max(1);
    Err(format!("line {line}: {cause}").into())
}

fn start() -> Outcome<()> {
    let (mut path, mut dialect) = (None, Dialect { separator: b',', decimal_comma: false });
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.to_str() {
            Some("--decimal-comma") => dialect.decimal_comma = true,
            Some("--separator") => {
                match arguments.next().as_ref().map(|own| own.as_encoded_bytes()) {
                    Some(&[separator]) => dialect.separator = separator,
                    _ => {
                        return Err(format!("the separator is one ASCII character\n{USAGE}").into());
                    }
                }
            }
            _ if path.is_none() && !argument.as_encoded_bytes().starts_with(b"--") => {
                path = Some(argument)
            }
            _ => return Err(USAGE.into()),
        }
    }
    let path = path.unwrap_or(SAMPLE.into());
    let file = File::open(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    run(file, io::stdout().lock(), dialect)
}

fn main() -> ExitCode {
    start()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLE: &str = include_str!("weather.csv");
    const PLAIN: Dialect = Dialect { separator: b',', decimal_comma: false };

    fn converted(table: &str, dialect: Dialect) -> Result<String, String> {
        let mut output = Vec::new();
        run(io::Cursor::new(table), &mut output, dialect).map_err(|error| error.to_string())?;
        Ok(String::from_utf8(output).unwrap())
    }

    /// The first row is the standard atmosphere at sea level, whose density is 1.225 kg/m³, in a wind of 10 m/s.
    #[test]
    fn a_gap_spreads_only_to_what_rests_on_it() {
        let expected = "station,air density [kg/m3],wind power [W/m2]\nHarbour,1.225,612.5\nRidge,1.0982,2697.7\n\
                        Valley,NA,NA\nCafé roof,1.1919,NA\n\"Airfield, north\",NA,NA\n";
        assert_eq!(converted(TABLE, PLAIN).as_deref(), Ok(expected));
        assert_eq!(
            converted(&format!("\u{feff}{}", TABLE.replace('\n', "\r\n")), PLAIN).as_deref(),
            Ok(expected)
        );
    }

    #[test]
    fn other_units_and_marks_give_the_same_numbers() {
        let table = "station;WIND_SPEED / m s-1;pressure (kPa);air temp [°C]\n=1+1;10;101,325;15\n";
        let result = converted(table, Dialect { separator: b';', decimal_comma: true });
        assert_eq!(
            result.as_deref(),
            Ok("station;air density [kg/m3];wind power [W/m2]\n'=1+1;1,225;612,5\n")
        );
    }

    #[test]
    fn an_error_names_its_line_and_its_cause() {
        for (from, to, start) in [
            (
                "-9999",
                "-7999",
                "line 4: in the column `Air temp`: this is outside the valid values",
            ),
            ("846.2", "846,2", "line 3: the row has 5 cells, and the header 4"),
            ("hPa", "hm", "line 1: the unit `hm` has the wrong dimension"),
        ] {
            for ending in ["\n", "\r\n"] {
                let error =
                    converted(&TABLE.replace(from, to).replace('\n', ending), PLAIN).unwrap_err();
                assert!(error.starts_with(start), "{error}");
            }
        }
    }
}
