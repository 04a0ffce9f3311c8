use ucum_core::prelude::*;

fn main() {
    let reading = unit!(2000i16 "cCel");
    let _ = reading + reading;
    let _ = reading * 2;
    let _: Result<Quantity<Temperature>, _> = reading.round_to();
    let _: Result<Scaled<scale!("[degF]"), i16>, _> = (reading - reading).round_to();
    let _ = unit!(300i16 "K") - unit!(298i16 "K") > unit!(1i16 "Cel");
}
