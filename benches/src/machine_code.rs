//! What the types leave in a release binary.

use crate::row;
use crate::scratch::{Scratch, our_dependency, our_dependency_with, run};
use std::path::Path;
use std::process::Command;

const KERNELS: [(&str, &str); 6] = [
    ("dot", "Dot product"),
    ("axpy", "axpy"),
    ("n_body", "N-body step"),
    ("refine", "`u16` mV to `u32` µV"),
    ("variable", "`unit!(x \"km\")`"),
    ("marks", "A formula with kinds and origins"),
];

const ABSTRACTIONS: [(&str, &str); 4] = [
    ("generic", "A Runge-Kutta step under `#[generic]`, beside one for one dimension"),
    ("system", "A leapfrog step in a unit system"),
    ("to_si", "`to_si` of an `f32`"),
    ("mapv", "`mapv`, beside ndarray's own"),
];

struct Build {
    /// For each kernel, the instructions that it runs and the mnemonics of its code.
    kernels: Vec<(u64, Vec<String>)>,
    code_bytes: u64,
    has_table: bool,
}

/// How many instructions the function `kernel_NAME` runs, with all that it calls.
pub fn instructions(binary: &Path, name: &str, arguments: &[&str]) -> u64 {
    let mut callgrind = Command::new("valgrind");
    callgrind.args([
        "--tool=callgrind",
        "--callgrind-out-file=/dev/null",
        &format!("--toggle-collect=kernel_{name}"),
    ]);
    let log =
        String::from_utf8_lossy(&run(callgrind.arg(binary).args(arguments)).stderr).into_owned();
    log.lines().find_map(|line| line.split_once("Collected : ")?.1.trim().parse().ok()).unwrap()
}

pub fn stdout(command: &mut Command) -> String {
    String::from_utf8_lossy(&run(command).stdout).into_owned()
}

/// The machine code of the function `kernel_NAME`, without its operands.
pub fn mnemonics(binary: &Path, name: &str) -> Vec<String> {
    let mut objdump = Command::new("objdump");
    let listing = stdout(
        objdump.args(["--no-show-raw-insn", &format!("--disassemble=kernel_{name}")]).arg(binary),
    );
    listing
        .lines()
        .filter_map(|line| Some(line.split_once(":\t")?.1.split_whitespace().next()?.to_owned()))
        .collect()
}

fn build(scratch: &Scratch, kernels: &[(&str, &str)], features: &str) -> Build {
    scratch.cargo(&["build", "--release", "--features", features]);
    let binary = scratch.0.join("target/release/subject");
    let kernels = kernels
        .iter()
        .map(|(name, _)| (instructions(&binary, name, &[]), mnemonics(&binary, name)))
        .collect();
    // The kernels, and anything of ours that they did not inline.
    let symbols = stdout(Command::new("nm").args(["--print-size", "--radix=d"]).arg(&binary));
    let size = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, size, _, name] if name.starts_with("kernel_") || name.contains("ucum") => {
            size.parse::<u64>().ok()
        }
        _ => None,
    };
    let code_bytes = symbols.lines().filter_map(size).sum();
    let has_table = std::fs::read(binary).unwrap().windows(9).any(|window| window == b"[in_i'Hg]");
    Build { kernels, code_bytes, has_table }
}

/// Builds a program with the feature `typed` and without, and gives a row for each of its kernels.
fn compare(dependencies: &str, source: &str, kernels: &[(&str, &str)]) -> [Build; 2] {
    let scratch = Scratch::new("kernels", &format!("{dependencies}\n[features]\ntyped = []"));
    scratch.write("src/main.rs", source);
    let [typed, bare] = ["typed", ""].map(|features| build(&scratch, kernels, features));
    for (((_, title), ours), theirs) in kernels.iter().zip(&typed.kernels).zip(&bare.kernels) {
        assert!(ours.0 > 0 && !ours.1.is_empty(), "the kernel was not found");
        let code = if ours.1 == theirs.1 { "the same code" } else { "other code" };
        row(
            &format!("{title}: instructions run"),
            ours.0,
            format!("bare: {}", theirs.0),
            format!("{:.2}×, {code}", ours.0 as f64 / theirs.0 as f64),
        );
    }
    [typed, bare]
}

pub fn report_abstractions() {
    let dependencies = format!("{}\nndarray = \"0.17\"", our_dependency_with("generic ndarray"));
    compare(&dependencies, include_str!("../kernels/abstractions.rs"), &ABSTRACTIONS);
}

pub fn report() {
    let [typed, bare] = compare(&our_dependency(), include_str!("../kernels/main.rs"), &KERNELS);
    let added = format!(
        "{:+} bytes, {} unit table",
        typed.code_bytes as i64 - bare.code_bytes as i64,
        if typed.has_table { "with the" } else { "no" }
    );
    row(
        "The size of those six",
        format!("{} bytes", typed.code_bytes),
        format!("bare: {} bytes", bare.code_bytes),
        added,
    );
}
