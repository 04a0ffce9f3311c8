use ucum_core::prelude::*;

fn main() {
    let reading = unit!(2000i16 "cCel");
    let _ = reading + reading;
    let _ = reading * 2;
    let _: Result<Quantity<Temperature>, _> = reading.round_to();
}
