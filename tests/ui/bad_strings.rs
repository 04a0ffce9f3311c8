use ucum_core::prelude::*;

fn main() {
    let _ = unit!(5 "mcg");
    let _ = unit!(5 "psi");
    let _ = unit!(5 "lb");
    let _ = unit!(5 "hr");
    let _ = unit!(5 "°C");
    let _ = unit!(5 "Ω");
    let _ = unit!(5 "m/s^2");
    let _ = unit!(5 "kg*m");
    let _ = unit!(5 "N m");
    let _ = unit!(5 "Nm");
    let _ = unit!(5 "KG");
    let _ = unit!(5 "kh");
    let _ = unit!(5 "Cel/s");
    let _ = unit!(5 "");
    let _ = unit!(5 "[in_i");
    let _ = unit!(5 "kg/(m.s");
    let _ = unit!(5 "gal");
    let _ = unit!(5 "g/12h");
    let _ = unit!(5 "wombat");
}
