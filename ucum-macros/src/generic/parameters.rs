//! Finds an item's dimension parameters, and takes them out of its checked copy.

use super::facts::mentions;
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Error, GenericParam, Generics, Ident, Result, Signature, Type, TypeImplTrait, TypeParamBound,
    WherePredicate, parse_quote,
};

/// As many as the keys that `ucum-core` keeps free for them.
const MAX_DIMENSIONS: usize = 30;

/// The type parameters of a function, or of an `impl` block and all its methods.
#[derive(Default)]
pub struct Parameters {
    pub dimensions: Vec<Ident>,
    pub others: Vec<Ident>,
}

impl Parameters {
    pub fn of<'a>(lists: impl IntoIterator<Item = &'a Generics>) -> Result<Self> {
        let mut parameters = Self::default();
        for generics in lists {
            for name in generics.type_params().map(|parameter| &parameter.ident) {
                if let Some(tie) =
                    bounds(generics, name).find(|bound| is_dimension(bound) && has_arguments(bound))
                {
                    let message = "`#[generic]` needs dimensions that are independent; in place of a parameter that is tied to others, write `Product<A, B>` or `Quotient<A, B>`";
                    return Err(Error::new_spanned(tie, message));
                }
                let list = match bounds(generics, name).any(is_dimension) {
                    true => &mut parameters.dimensions,
                    false => &mut parameters.others,
                };
                if !list.contains(name) {
                    list.push(name.clone());
                }
            }
        }
        match parameters.dimensions.get(MAX_DIMENSIONS) {
            Some(extra) => Err(Error::new(
                extra.span(),
                format!("`#[generic]` takes up to {MAX_DIMENSIONS} dimensions"),
            )),
            None => Ok(parameters),
        }
    }

    pub fn has_dimensions(&self) -> bool {
        !self.dimensions.is_empty()
    }

    /// Whether there is a parameter that may be a number type.
    pub fn has_others(&self) -> bool {
        !self.others.is_empty()
    }

    /// Whether it names a dimension parameter.
    pub fn is_in(&self, tokens: &impl ToTokens) -> bool {
        mentions(tokens, &|name| self.dimensions.contains(name))
    }

    /// Refuses a dimension that has no name, since the checked copy could not stand in for it.
    pub fn check(&self, signature: &Signature) -> Result<()> {
        struct Unnamed(Result<()>);

        impl VisitMut for Unnamed {
            fn visit_type_impl_trait_mut(&mut self, ty: &mut TypeImplTrait) {
                if ty.bounds.iter().any(is_dimension) {
                    let message =
                        "`#[generic]` needs a name for each dimension, as in `fn f<D: Dimension>`";
                    self.0 = Err(Error::new_spanned(&ty, message));
                }
                visit_mut::visit_type_impl_trait_mut(self, ty);
            }
        }

        let mut found = Unnamed(Ok(()));
        found.visit_signature_mut(&mut signature.clone());
        found.0
    }

    /// Takes the dimensions out of a list of parameters, so that their names mean the new bases.
    pub fn remove_from(&self, generics: &mut Generics) {
        let own = generics.clone();
        let mut predicates: Vec<WherePredicate> = Vec::new();
        generics.params.clear();
        for parameter in &own.params {
            match parameter {
                GenericParam::Type(ty) if bounds(&own, &ty.ident).any(is_dimension) => {
                    let (name, bounds) = (&ty.ident, &ty.bounds);
                    predicates.push(parse_quote!(#name: #bounds));
                }
                other => generics.params.push(other.clone()),
            }
        }
        predicates.extend(own.where_clause.into_iter().flat_map(|clause| clause.predicates));
        let kept = &mut generics.make_where_clause().predicates;
        kept.clear();
        for mut predicate in predicates {
            if let WherePredicate::Type(predicate) = &mut predicate
                && self.is_in(&predicate.bounded_ty)
            {
                predicate.bounds =
                    predicate.bounds.iter().filter(|bound| !is_dimension(bound)).cloned().collect();
                // A new base has none of the user's traits. rustc accepts a bound that does not hold only if the bound
                // has a `for`.
                if !mentions(predicate, &|word| word == "for") {
                    predicate.lifetimes = Some(parse_quote!(for<'__trusted>));
                }
                if predicate.bounds.is_empty() {
                    continue;
                }
            }
            kept.push(predicate);
        }
    }
}

/// The bounds of a parameter, from beside its name and from the `where` clause.
fn bounds<'a>(generics: &'a Generics, name: &'a Ident) -> impl Iterator<Item = &'a TypeParamBound> {
    let beside = generics
        .type_params()
        .filter(move |parameter| parameter.ident == *name)
        .map(|parameter| &parameter.bounds);
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let apart = predicates.filter_map(move |predicate| match predicate {
        WherePredicate::Type(on) if matches!(&on.bounded_ty, Type::Path(ty) if ty.path.is_ident(name)) => Some(&on.bounds),
        _ => None,
    });
    beside.chain(apart).flatten()
}

fn is_dimension(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments.last().is_some_and(|last| last.ident == "Dimension"))
}

fn has_arguments(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments.iter().any(|segment| !segment.arguments.is_none()))
}
