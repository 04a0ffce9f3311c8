//! One unit for a whole `ndarray` array.

pub mod fields;

use super::arrays;
use super::foreign::on_the_left;
use crate::dimension::Dimension;
use crate::dimension::coherent::shown_unit_of;
use crate::format::{exponential, measure};
use crate::number::{Float, Precision, Rescale, Value, written};
use crate::typed::in_unit::InUnit;
use crate::typed::quantity::Quantity;
use alloc::string::ToString;
use bytemuck::TransparentWrapper;
use core::fmt::{self, Display, LowerExp};
use core::ops::{Index, IndexMut};
use ndarray::{
    Array, ArrayBase, ArrayView, ArrayViewMut, Data, DataMut, Dimension as Axes, LinalgScalar,
    NdIndex, RawData, SliceArg,
};

impl<S: RawData, A> Value for ArrayBase<S, A> {
    /// ndarray lays the array out, and writes each float in full. A bound on the elements would shut out generic code, so this
    /// finds the floats in that text, and writes them as a scalar is written.
    fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result
    where
        Self: Display,
    {
        if f.precision().is_some() || f.width() > Some(0) {
            return Display::fmt(self, f);
        }
        let is_mark = |c: char| !c.is_ascii_digit() && c != '.';
        let text = if f.sign_plus() { alloc::format!("{self:+}") } else { self.to_string() };
        text.split_inclusive(is_mark).try_for_each(|piece| {
            let (digits, mark) = piece.split_at(piece.trim_end_matches(is_mark).len());
            match digits.parse::<f64>().ok().filter(|float| float.to_string() == digits) {
                Some(float) => write!(f, "{}{mark}", written(&float, false)),
                None => f.write_str(piece),
            }
        })
    }
}

impl<D: Dimension, S: Data<Elem: LowerExp>, A: Axes> LowerExp for Quantity<D, ArrayBase<S, A>> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        measure(f, &exponential(&self.value), &shown_unit_of::<D>())
    }
}

impl<S: Data<Elem: LowerExp>, A: Axes> LowerExp for InUnit<ArrayBase<S, A>> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        measure(f, &exponential(&self.value), &self.text)
    }
}

#[diagnostic::do_not_recommend]
impl<S: RawData<Elem: Float>, A> Precision for ArrayBase<S, A> {
    type Float = S::Elem;
}

#[diagnostic::do_not_recommend]
impl<S: Data<Elem: Float>, G: Float, A: Axes> Rescale<Array<G, A>> for ArrayBase<S, A> {
    fn rescaled(self, factor: f64) -> Array<G, A> {
        self.mapv(|element| element.rescaled(factor))
    }
}

on_the_left!([A: Axes,] Array<f32, A>, f32 => Array<f32, A>);
on_the_left!([A: Axes,] Array<f64, A>, f64 => Array<f64, A>);
on_the_left!([S: Data<Elem = f32>, A: Axes,] &ArrayBase<S, A>, f32 => Array<f32, A>);
on_the_left!([S: Data<Elem = f64>, A: Axes,] &ArrayBase<S, A>, f64 => Array<f64, A>);

impl<D, S: Data<Elem: Float>, A: Axes> Quantity<D, ArrayBase<S, A>> {
    /// The sum of the elements.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let lengths = ndarray::array![1.0, 2.0, 6.0] * unit!("km");
    /// assert_eq!(lengths.sum(), unit!(9 "km"));
    /// assert_eq!(lengths.mean(), Some(unit!(3 "km")));
    /// assert_eq!((&lengths + &lengths)[1], unit!(4 "km"));
    /// ```
    pub fn sum(&self) -> Quantity<D, S::Elem>
    where
        S::Elem: LinalgScalar,
    {
        Quantity::holding(self.value.sum())
    }

    /// The mean of the elements, or `None` if there are none.
    pub fn mean(&self) -> Option<Quantity<D, S::Elem>>
    where
        S::Elem: LinalgScalar,
    {
        let count = <S::Elem as crate::Number>::from_f64(self.value.len() as f64);
        (!self.value.is_empty()).then(|| Quantity::holding(self.value.sum() / count))
    }

    /// A view of the whole array.
    pub fn view(&self) -> Quantity<D, ArrayView<'_, S::Elem, A>> {
        Quantity::holding(self.value.view())
    }

    /// A view of the part that `ndarray::s!` selects.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let depths = ndarray::array![1.0f64, 2.0, 6.0] * unit!("m");
    /// assert_eq!(depths.slice(ndarray::s![1..]).mean(), Some(unit!(4 "m")));
    /// ```
    pub fn slice<I: SliceArg<A>>(&self, part: I) -> Quantity<D, ArrayView<'_, S::Elem, I::OutDim>> {
        Quantity::holding(self.value.slice(part))
    }

    /// A mutable view of the part that `ndarray::s!` selects.
    pub fn slice_mut<I: SliceArg<A>>(
        &mut self,
        part: I,
    ) -> Quantity<D, ArrayViewMut<'_, S::Elem, I::OutDim>>
    where
        S: DataMut,
    {
        Quantity::holding(self.value.slice_mut(part))
    }
}

impl<S: Data<Elem: Float>, A: Axes> arrays::Array for ArrayBase<S, A> {
    type Item = S::Elem;

    fn count(&self) -> usize {
        self.len()
    }

    fn items(&self) -> impl Iterator<Item = S::Elem> {
        self.iter().copied()
    }
}

impl<S: Data<Elem: Float>, A: Axes, I: NdIndex<A>> arrays::At<I> for ArrayBase<S, A> {
    fn at(&self, index: I) -> Option<S::Elem> {
        self.get(index).copied()
    }
}

impl<D, S: Data, A: Axes, I: NdIndex<A>> Index<I> for Quantity<D, ArrayBase<S, A>> {
    type Output = Quantity<D, S::Elem>;

    #[inline]
    fn index(&self, index: I) -> &Self::Output {
        Quantity::wrap_ref(&self.value[index])
    }
}

impl<D, S: DataMut, A: Axes, I: NdIndex<A>> IndexMut<I> for Quantity<D, ArrayBase<S, A>> {
    #[inline]
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        Quantity::wrap_mut(&mut self.value[index])
    }
}
