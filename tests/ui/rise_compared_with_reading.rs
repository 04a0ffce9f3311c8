use ucum_core::unit;

fn main() {
    let rise = unit!(22i16 "Cel") - unit!(20i16 "Cel");
    let _ = rise > unit!(1i16 "Cel");
}
