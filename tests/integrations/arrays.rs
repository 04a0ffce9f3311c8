//! ndarray's arrays, with one unit for all their elements.

use ndarray::{Array1, array, s};
use ucum_core::prelude::*;

#[test]
fn an_array_has_one_unit_and_is_never_copied() {
    let numbers = array![1.0, 2.0, 6.0];
    let address = numbers.as_ptr();
    let mut lengths: Quantity<Length, Array1<f64>> = unit!(numbers "km");
    let times = array![1.0, 4.0, 2.0] * unit!("s");
    let speeds: Quantity<Velocity, _> = &lengths / &times;
    assert_eq!(
        speeds.iter().collect::<Vec<_>>(),
        [unit!(1 "km/s"), unit!(500 "m/s"), unit!(3 "km/s")]
    );
    assert_eq!(
        ((2.0 * &lengths)[2], (&lengths * unit!(2 "N"))[0]),
        (unit!(12 "km"), unit!(2 "kJ"))
    );
    lengths[0] += unit!(1 "km");
    lengths -= &(&speeds * unit!(1 "s"));
    let lengths = (lengths + &(&times * unit!(0 "m/s"))) * 2.0;
    assert_eq!(
        (lengths.sum(), lengths.get(1), lengths.get(3)),
        (unit!(11 "km"), Some(unit!(3 "km")), None)
    );
    assert_eq!([lengths.view().as_si().as_ptr(), lengths.as_si().as_ptr()], [address; 2]);
}

#[test]
fn views_and_several_axes_work() {
    let mut grid = array![[1f32, 2.0], [3.0, 6.0]] * unit!(1f32 "V");
    assert_eq!(
        (grid[[1, 0]], grid.mean(), grid.slice(s![.., 1]).sum()),
        (unit!(3f32 "V"), Some(unit!(3f32 "V")), unit!(8f32 "V"))
    );
    let mut row = grid.slice_mut(s![0usize, ..]);
    row[1] = Quantity::ZERO;
    assert_eq!((&grid.slice(s![1, ..]) - &grid.slice(s![0, ..])).sum(), unit!(8f32 "V"));
    assert_eq!(grid.slice(s![0..0, ..]).mean(), None);
}
