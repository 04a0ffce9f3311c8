//! One formula of four inputs and 20 operations, here and in Python's `uncertainties`.

use crate::machine_code::stdout;
use crate::run_time::time;
use crate::{least, row};
use std::hint::black_box;
use std::process::Command;
use ucum_core::uncertain::Uncertain;

macro_rules! formula {
    (|$a:ident, $b:ident, $c:ident, $d:ident| $body:expr) => {
        const FORMULA: &str = stringify!($body);

        fn formula([$a, $b, $c, $d]: [Uncertain; 4]) -> Uncertain {
            $body
        }
    };
}

formula!(|a, b, c, d| (a * b + c / d) * (a - c) / (b + d) + (a + b) * (c - d) / (a * d + b)
    - (b * c - a) / (c + d * a));

pub fn report() {
    let inputs = [1.5, 2.5, 3.5, 4.5].map(|value| Uncertain::new(value, 0.1));
    let [ours] =
        least(200, |_| time(&[inputs; 200], |&inputs| _ = black_box(formula(inputs).deviation())));
    let script = format!(
        "import timeit, uncertainties as u\na, b, c, d = (u.ufloat(x, 0.1) for x in (1.5, 2.5, 3.5, 4.5))\n\
         print(min(timeit.repeat(lambda: ({FORMULA}).std_dev, number=200, repeat=30)) / 200 * 1e9)"
    );
    let python: f64 = stdout(Command::new("python3").args(["-c", &script])).trim().parse().unwrap();
    let (beside, ratio) =
        (format!("`uncertainties`: {python:.0} ns"), format!("{:.0}× as fast", python / ours));
    row(
        "An uncertain formula of four inputs and 20 operations",
        format!("{ours:.0} ns"),
        beside,
        ratio,
    );
}
