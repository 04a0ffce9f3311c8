//! An array as a field of typed elements: mapping, iterating, its extremes, and other units.

use crate::number::{Float, Value};
use crate::typed::in_unit::Floats;
use crate::typed::quantity::Quantity;
use bytemuck::TransparentWrapper;
use core::iter::Map;
use ndarray::iter::{Iter, IterMut};
use ndarray::{
    Array, Array1, ArrayBase, Data, DataMut, Dimension as Axes, ErrorKind, ShapeError, Zip,
};
use ucum_exact::conversion::Affine;

/// What the function of a [`mapv`](Quantity::mapv) may give: a quantity, a bare number or a `bool`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "an array of `{Self}` has no one unit",
    label = "expected a quantity, a bare number or a `bool`"
)]
pub trait Element {
    /// Its bare value.
    type Number;
    /// An array of such elements, where `T` is the array of their bare values.
    type Field<T>;
    #[doc(hidden)]
    fn into_number(self) -> Self::Number;
    #[doc(hidden)]
    fn field<T>(array: T) -> Self::Field<T>;
}

macro_rules! elements {
    ($([$($generics:tt)*] $ty:ty, $number:ty, $field:ty, |$own:ident| $held:expr, $new:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Element for $ty {
            type Number = $number;
            type Field<T> = $field;

            #[inline(always)]
            fn into_number(self) -> $number { let $own = self; $held }

            #[inline(always)]
            fn field<T>(array: T) -> $field { $new(array) }
        }
    )*};
}

elements! {
    [D, V] Quantity<D, V>, V, Quantity<D, T>, |quantity| quantity.value, Quantity::holding;
    [V: Value] V, V, T, |number| number, core::convert::identity;
    [] bool, bool, T, |flag| flag, core::convert::identity;
}

impl<D, S: Data<Elem: Clone>, A: Axes> Quantity<D, ArrayBase<S, A>> {
    /// A new array, from a function of each typed element. A bare result, such as that of `exp`, gives a bare array.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let energies = unit!((ndarray::array![4f64, 9.0]) "J");
    /// let speeds: Quantity<Velocity, _> = energies.mapv(|e| (2.0 * e / unit!(2 "kg")).sqrt());
    /// assert_eq!(speeds[1], unit!(3 "m/s"));
    /// ```
    #[inline]
    pub fn mapv<E: Element>(
        &self,
        mut function: impl FnMut(Quantity<D, S::Elem>) -> E,
    ) -> E::Field<Array<E::Number, A>> {
        E::field(self.value.mapv(move |element| function(Quantity::holding(element)).into_number()))
    }

    /// Like [`mapv`](Self::mapv), from the elements of two arrays.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let (pressure, density) = (unit!((ndarray::array![8f64, 18.0]) "Pa"), unit!((ndarray::array![2f64, 2.0]) "kg/m3"));
    /// let sound = pressure.zip_mapv(&density, |p, rho| (p / rho).sqrt())?;
    /// assert_eq!(sound.max_element(), Some(unit!(3 "m/s")));
    /// # Ok::<(), ndarray::ShapeError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the two have different shapes.
    #[inline]
    #[allow(clippy::type_complexity, reason = "an alias would hide the result from the reader")]
    pub fn zip_mapv<B, T: Data<Elem: Clone>, E: Element>(
        &self,
        other: &Quantity<B, ArrayBase<T, A>>,
        mut function: impl FnMut(Quantity<D, S::Elem>, Quantity<B, T::Elem>) -> E,
    ) -> Result<E::Field<Array<E::Number, A>>, ShapeError> {
        if self.value.shape() != other.value.shape() {
            return Err(ShapeError::from_kind(ErrorKind::IncompatibleShape));
        }
        let each = |a: &S::Elem, b: &T::Elem| {
            function(Quantity::holding(a.clone()), Quantity::holding(b.clone())).into_number()
        };
        Ok(E::field(Zip::from(&self.value).and(&other.value).map_collect(each)))
    }

    /// Its typed elements in logical order, to be changed in place.
    pub fn iter_mut(&mut self) -> <&mut Self as IntoIterator>::IntoIter
    where
        S: DataMut,
    {
        self.into_iter()
    }

    /// Each index with its typed element.
    pub fn indexed_iter(&self) -> impl Iterator<Item = (A::Pattern, Quantity<D, S::Elem>)> {
        self.value
            .indexed_iter()
            .map(|(index, element)| (index, Quantity::holding(element.clone())))
    }
}

impl<D, S: Data<Elem: Float>, A: Axes> Quantity<D, ArrayBase<S, A>> {
    /// The least element, or `None` if there are none. It is NaN if any element is.
    pub fn min_element(&self) -> Option<Quantity<D, S::Elem>> {
        self.iter().reduce(|least, each| if each < least || each.is_nan() { each } else { least })
    }

    /// The greatest element, or `None` if there are none. It is NaN if any element is.
    pub fn max_element(&self) -> Option<Quantity<D, S::Elem>> {
        self.iter().reduce(|most, each| if each > most || each.is_nan() { each } else { most })
    }
}

/// So `in_unit!` shows a whole array.
#[diagnostic::do_not_recommend]
impl<S: Data<Elem: Float>, A: Axes> Floats for ArrayBase<S, A> {
    type Shown = Array<S::Elem, A>;

    fn number_in(&self, affine: &Affine) -> Self::Shown {
        self.map(|element| element.number_in(affine))
    }
}

impl<'a, D, S: Data<Elem: Clone>, A: Axes> IntoIterator for &'a Quantity<D, ArrayBase<S, A>> {
    type Item = Quantity<D, S::Elem>;
    type IntoIter = Map<Iter<'a, S::Elem, A>, fn(&S::Elem) -> Self::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.value.iter().map(|element| Quantity::holding(element.clone()))
    }
}

impl<'a, D: 'a, S: DataMut, A: Axes> IntoIterator for &'a mut Quantity<D, ArrayBase<S, A>> {
    type Item = &'a mut Quantity<D, S::Elem>;
    type IntoIter = Map<IterMut<'a, S::Elem, A>, fn(&'a mut S::Elem) -> Self::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.value.iter_mut().map(Quantity::wrap_mut)
    }
}

impl<D, V> FromIterator<Quantity<D, V>> for Quantity<D, Array1<V>> {
    fn from_iter<I: IntoIterator<Item = Quantity<D, V>>>(elements: I) -> Self {
        Self::holding(elements.into_iter().map(|element| element.value).collect())
    }
}

impl<D, V: Clone, A: Axes> From<Array<Quantity<D, V>, A>> for Quantity<D, Array<V, A>> {
    fn from(elements: Array<Quantity<D, V>, A>) -> Self {
        Self::holding(elements.mapv(|element| element.value))
    }
}

impl<D, V: Clone, A: Axes> From<Quantity<D, Array<V, A>>> for Array<Quantity<D, V>, A> {
    fn from(field: Quantity<D, Array<V, A>>) -> Self {
        field.value.mapv(Quantity::holding)
    }
}
