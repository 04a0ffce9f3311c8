//! What a table's cells cost, beside parsing the same text as bare floats.

use crate::run_time::time;
use crate::{least, row};
use std::hint::black_box;
use ucum_core::interval::Interval;
use ucum_core::{SingleValue, TableColumn, prelude::*};

const ROWS: u64 = 1_000_000;

/// A count of up to six digits, and how many of them follow the point.
fn number(row: u64) -> (i64, u32) {
    let mixed = row.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 16;
    let count = (mixed % 10u64.pow(3 + (mixed >> 40) as u32 % 4)) as i64;
    (if mixed >> 32 & 7 == 0 { -count } else { count }, (mixed >> 44) as u32 % 4)
}

fn cell(row: u64) -> String {
    let (count, places) = number(row);
    format!("{:.1$}", count as f64 / 10f64.powi(places as i32), places as usize)
}

fn beside(measure: &str, ours: f64, bare: f64) {
    row(
        measure,
        format!("{ours:.0} ns"),
        format!("`parse::<f64>`: {bare:.0} ns"),
        format!("{:.1}×", ours / bare),
    );
}

fn reading<T: SingleValue>(
    measure: &str,
    column: &TableColumn<T>,
    cells: &[String],
    plain: &[String],
) {
    let [ours, bare] = least(7, |i| match i {
        0 => time(cells, |cell| assert!(black_box(column.read_optional(cell)).is_ok())),
        _ => time(plain, |cell| assert!(black_box(cell.parse::<f64>()).is_ok())),
    });
    beside(measure, ours, bare);
}

/// The most memory that this process has held since it was last asked, in kilobytes.
fn peak_memory() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    std::fs::write("/proc/self/clear_refs", "5").unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    line.trim_end_matches("kB").trim().parse().unwrap()
}

pub fn report() {
    let speed = || TableColumn::<Quantity<Velocity>>::new("v [km/h]").unwrap();
    // The same cells serve both columns, and some are far below absolute zero.
    let any = Interval::new(unit!(-1e6 "[degF]")..=unit!(1e6 "[degF]")).unwrap();
    let air = TableColumn::<Point<Temperature>>::new("T [°F]").unwrap().valid(any);
    let wind = speed();
    let [few, many] = [ROWS / 100, ROWS].map(|rows| {
        peak_memory();
        (0..rows).for_each(|row| _ = black_box(air.write(air.read(&cell(row)).unwrap())));
        peak_memory()
    });
    row(
        "The peak memory for reading and writing a million cells",
        format!("{many} kB"),
        format!("ten thousand: {few} kB"),
        format!("{:.2}×", many as f64 / few as f64),
    );

    let cells: Vec<String> = (0..ROWS).map(cell).collect();
    reading("Read a cell in `km/h`", &wind, &cells, &cells);
    reading("Read a cell in `°F`", &air, &cells, &cells);
    // Where every cell has one shape, the processor foresees each branch, and the bare parser is at its best.
    let even: Vec<String> =
        (0..ROWS).map(|row| format!("{}.{:02}", 1000 + row % 8999, row % 97)).collect();
    reading("Read a cell in `km/h`, where all have one length", &wind, &even, &even);
    reading("Read a cell in `°F`, where all have one length", &air, &even, &even);
    let narrow = TableColumn::<Quantity<Velocity, f32>>::new("v [km/h]").unwrap();
    reading("The first, into an `f32`", &narrow, &cells, &cells);
    let valid = Interval::new(unit!(-1e6 "km/h")..=unit!(1e6 "km/h")).unwrap();
    let commas: Vec<String> = cells.iter().map(|cell| cell.replace('.', ",")).collect();
    let told = speed().decimal_comma().missing(["NA", "-9999"]).valid(valid);
    reading("The first, with a decimal comma, `missing` and `valid`", &told, &commas, &cells);
    let grouped: Vec<String> =
        (0..ROWS).map(|row| format!("{},{:03}.5", 1 + row % 99, row % 997)).collect();
    let plain: Vec<String> = grouped.iter().map(|cell| cell.replace(',', "")).collect();
    reading("The first, with a mark for thousands", &speed().thousands(','), &grouped, &plain);

    // One division of two exact integers is correctly rounded.
    let is_right = |(row, cell): &(u64, &String)| {
        let (count, places) = number(*row);
        let scale = 10i64.pow(places);
        wind.read(cell).unwrap().si_value() == (5 * count) as f64 / (18 * scale) as f64
            && air.read(cell).unwrap().absolute().si_value()
                == (100 * count + 45_967 * scale) as f64 / (180 * scale) as f64
    };
    row(
        "Of those million cells, the correctly rounded in both units",
        (0..ROWS).zip(&cells).filter(is_right).count(),
        "",
        "",
    );

    let numbers: Vec<f64> = cells.iter().map(|cell| cell.parse().unwrap()).collect();
    let [slice] =
        least(5, |_| time(&[&numbers], |all| _ = black_box(air.read_numbers(all))) / ROWS as f64);
    row("`read_numbers` in `°F`, for each number", format!("{slice:.0} ns"), "", "");
    let read = wind.read_numbers(&numbers[..20_000]).unwrap();
    let computed: Vec<Quantity<Velocity>> = read.iter().map(|&speed| speed / 7.0).collect();
    for (name, values) in [("was read", read), ("was computed", computed)] {
        let [ours, bare] = least(5, |i| match i {
            0 => time(&values, |&value| _ = black_box(wind.write(value))),
            _ => time(&values, |value| _ = black_box(value.si_value().to_string())),
        });
        row(
            &format!("Write a cell in `km/h`, for a value that {name}"),
            format!("{ours:.0} ns"),
            format!("an `f64`: {bare:.0} ns"),
            format!("{:.0}×", ours / bare),
        );
    }
}
