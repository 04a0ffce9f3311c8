//! Measures `ucum-core` beside its peers, and prints one table. `docs/comparison.md` has the method.
//!
//! Give it the name of one of the groups in `main` to measure only that.

mod behaviour;
mod build_time;
mod debug_build;
mod formulas;
mod machine_code;
mod matrices;
mod reading;
mod run_time;
mod scratch;
mod tables;
mod uncertain;

use std::fmt::Display;

fn row(measure: &str, ours: impl Display, beside: impl Display, ratio: impl Display) {
    println!("| {measure} | {ours} | {beside} | {ratio} |");
}

/// Takes turns between the candidates, so that a slow spell of the machine falls on all alike, and
/// gives each one's least result.
fn least<const N: usize>(rounds: usize, mut measure: impl FnMut(usize) -> f64) -> [f64; N] {
    (0..rounds).fold([f64::INFINITY; N], |best, _| std::array::from_fn(|i| best[i].min(measure(i))))
}

fn main() -> std::process::ExitCode {
    let groups: [(&str, fn()); 14] = [
        ("build", build_time::report),
        ("release", build_time::report_release),
        ("vocabulary", build_time::report_vocabulary),
        ("types", build_time::report_types),
        ("debug", debug_build::report),
        ("features", build_time::report_features),
        ("code", machine_code::report),
        ("abstractions", machine_code::report_abstractions),
        ("matrices", matrices::report),
        ("run", run_time::report),
        ("reading", reading::report),
        ("tables", tables::report),
        ("uncertain", uncertain::report),
        ("behaviour", behaviour::report),
    ];
    let chosen = std::env::args().nth(1);
    if chosen.as_ref().is_some_and(|name| groups.iter().all(|group| group.0 != name)) {
        eprintln!("error: the groups are {}", groups.map(|group| group.0).join(", "));
        return std::process::ExitCode::FAILURE;
    }
    println!("| Measure | ucum-core | Beside | Ratio |\n|---|---|---|---|");
    groups
        .iter()
        .filter(|group| chosen.as_ref().is_none_or(|name| name == group.0))
        .for_each(|group| group.1());
    std::process::ExitCode::SUCCESS
}
