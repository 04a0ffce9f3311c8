//! Rewrites every generated file. Run it with `cargo run -p ucum-generator`.
//!
//! It works in two passes. The first makes the `tables` from UCUM's atoms and from the `readings`, and
//! links nothing that is generated. The second makes the `texts`, for which it must ask the finished
//! library. So the program runs itself again, with that linked.

mod readings;
mod rust;
mod tables;
mod texts;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{fs, io};

/// A path from the top of the workspace, and what the file should hold.
type File = (&'static str, String);

fn path_of(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(file)
}

fn is_current((file, text): &File) -> bool {
    fs::read_to_string(path_of(file)).is_ok_and(|found| found.replace("\r\n", "\n") == *text)
}

/// A file that is current is left alone, so that Cargo does not build it again.
fn write(files: &[File]) -> io::Result<()> {
    let mut stale = files.iter().filter(|file| !is_current(file));
    stale.try_for_each(|(file, text)| fs::write(path_of(file), text))
}

fn main() -> io::Result<ExitCode> {
    write(&tables::all())?;
    write(&texts::all())?;
    if cfg!(feature = "library") {
        return Ok(ExitCode::SUCCESS);
    }
    // A running program cannot be replaced on every system, so the second has a folder of its own.
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--features", "library", "--target-dir", "../target/generator"]);
    cargo.current_dir(env!("CARGO_MANIFEST_DIR"));
    // The lenient reader uses the table of suspect symbols, so the other texts are right only once that is linked.
    let succeeded = cargo.status()?.success() && cargo.status()?.success();
    Ok(if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

#[cfg(feature = "library")]
#[test]
fn the_generated_files_are_current() {
    for file in tables::all().iter().chain(&texts::all()) {
        assert!(is_current(file), "{} is stale: run `cargo run -p ucum-generator`", file.0);
    }
}
