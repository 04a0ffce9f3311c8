//! Converts a number between two UCUM units: `cargo run --example convert -- 100 mg/dL g/L`.

use std::process::ExitCode;
use ucum_core::{Converter, DynQuantity, Error, Unit};

fn convert(value: &str, from: &str, to: &str) -> Result<String, Error> {
    let (from, to): (Unit, Unit) = (from.parse()?, to.parse()?);
    let number = f64::from(value.parse::<ucum_core::Quantity<ucum_core::Dimensionless>>()?);
    Ok(DynQuantity::new(Converter::new(&from, &to)?.convert(number)?, to).to_string())
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.to_string_lossy().into_owned())
        .collect();
    let [value, from, to] = arguments.as_slice() else {
        eprintln!("usage: convert VALUE FROM TO, as in: convert 100 mg/dL g/L");
        return ExitCode::from(2);
    };
    match convert(value, from, to) {
        Ok(result) => {
            println!("{result}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn it_converts_or_points_at_the_fault() {
    assert_eq!(convert("100", "mg/dL", "g/L").unwrap(), "1 g/L");
    assert!(
        convert("1", "mg/dl.hr", "g/L")
            .unwrap_err()
            .to_string()
            .contains("  mg/dl.hr\n        ^^ ")
    );
    assert!(convert("6", "ft", "kg").unwrap_err().to_string().contains("[ft_i]"));
    assert!(convert("1,5", "m", "cm").is_err() && convert("NaN", "m", "cm").is_err());
}
