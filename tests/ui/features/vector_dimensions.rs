use ucum_core::prelude::*;

use nalgebra::Vector3;

fn main() {
    let v = Vector3::new(1.0, 2.0, 3.0);
    let (r, f) = (v * unit!("m"), v * unit!("N"));
    let _ = r + f;
    let _: Quantity<Power> = r.dot(f);
}
