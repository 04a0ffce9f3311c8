//! Tests against UCUM's published files. They are ignored by default, and fail if the files are not
//! in the folder that `UCUM_DATA` names. `docs/design.md` lists the files.

mod conformance;
mod exactness;
mod oracle;
#[path = "../support/mod.rs"]
mod support;
mod table;

fn data(file: &str) -> String {
    let folder = std::env::var("UCUM_DATA").expect("UCUM_DATA names the folder with UCUM's files");
    std::fs::read_to_string(format!("{folder}/{file}"))
        .unwrap_or_else(|error| panic!("{folder}/{file}: {error}"))
}

fn common_codes() -> Vec<String> {
    let codes: Vec<String> = data("common-units.tsv")
        .lines()
        .skip(1)
        .map(|line| line.split('\t').next().unwrap().into())
        .collect();
    assert_eq!(codes.len(), 846);
    codes
}
