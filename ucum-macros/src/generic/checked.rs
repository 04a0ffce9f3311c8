//! Writes the checked copy of an item.

use super::body::{Mode, Rewriter};
use super::parameters::Parameters;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Attribute, Block, CapturedParam, FnArg, GenericParam, ImplItem, ImplItemFn, ItemFn, ItemImpl,
    Lifetime, LifetimeParam, Path, PathArguments, PreciseCapture, Signature, Type, TypeReference,
    Visibility, parse_quote,
};

pub fn function(support: &TokenStream, parameters: &Parameters, mut copy: ItemFn) -> TokenStream {
    copy.attrs.clear();
    copy.vis = Visibility::Inherited;
    prepare(support, parameters, &mut copy.sig, &mut copy.block);
    with_bases(support, parameters, &[], quote!(#copy))
}

pub fn block(support: &TokenStream, parameters: &Parameters, mut copy: ItemImpl) -> TokenStream {
    let mut conditions = std::mem::take(&mut copy.attrs);
    conditions.retain(is_condition);
    parameters.remove_from(&mut copy.generics);
    let mut methods: Vec<ImplItemFn> = Vec::new();
    for item in std::mem::take(&mut copy.items) {
        if let ImplItem::Fn(mut method) = item {
            method.attrs.retain(is_condition);
            method.vis = Visibility::Inherited;
            prepare(support, parameters, &mut method.sig, &mut method.block);
            methods.push(method);
        }
    }
    let items = match copy.trait_.take() {
        Some((path, _)) => of_trait(path, copy, &methods),
        None => {
            copy.items = methods.into_iter().map(ImplItem::Fn).collect();
            quote!(#copy)
        }
    };
    with_bases(support, parameters, &conditions, items)
}

fn is_condition(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg")
}

/// A function gets another name, so that a call in a copy still goes to the real one.
fn prepare(
    support: &TokenStream,
    parameters: &Parameters,
    signature: &mut Signature,
    body: &mut Block,
) {
    struct Captures<'a>(&'a Parameters);

    impl VisitMut for Captures<'_> {
        fn visit_precise_capture_mut(&mut self, list: &mut PreciseCapture) {
            let is_kept = |name: &&CapturedParam| !self.0.is_in(name);
            list.params = list.params.iter().filter(is_kept).cloned().collect();
        }
    }

    Rewriter::new(support, parameters, Mode::Checked).function(signature, body);
    parameters.remove_from(&mut signature.generics);
    Captures(parameters).visit_return_type_mut(&mut signature.output);
    signature.ident = format_ident!("checked_{}_", signature.ident);
}

/// A second impl of the user's trait would overlap the real one, and the type may be another crate's. So the methods go in a
/// trait of their own. It extends the user's, which keeps the meaning of `Self::Output` and the like.
fn of_trait(mut path: Path, mut copy: ItemImpl, methods: &[ImplItemFn]) -> TokenStream {
    let mut elided = ElidedLifetimes(Vec::new());
    elided.visit_path_mut(&mut path);
    for lifetime in elided.0 {
        copy.generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(lifetime)));
    }
    let declarations = methods.iter().map(|method| {
        let (conditions, mut signature) = (&method.attrs, method.sig.clone());
        for input in &mut signature.inputs {
            match input {
                FnArg::Receiver(receiver) => receiver.mutability = None,
                FnArg::Typed(typed) => typed.pat = parse_quote!(_),
            }
        }
        quote!(#(#conditions)* #signature;)
    });
    let sized = (!matches!(*copy.self_ty, Type::Slice(_) | Type::TraitObject(_)))
        .then(|| quote!(+ ::core::marker::Sized));
    let ((declared, named, conditions), ty) = (copy.generics.split_for_impl(), &copy.self_ty);
    // Inside an impl its trait's methods are in scope, even where the trait is not.
    let mut import = path.clone();
    import.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);
    quote! {
        use #import as _;
        trait __Checked #declared: #path #sized #conditions { #(#declarations)* }
        impl #declared __Checked #named for #ty #conditions { #(#methods)* }
    }
}

/// Names each lifetime that is left out, since a supertrait can have none such.
struct ElidedLifetimes(Vec<Lifetime>);

impl VisitMut for ElidedLifetimes {
    fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
        reference.lifetime.get_or_insert_with(|| parse_quote!('_));
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            *lifetime = Lifetime::new(&format!("'__elided{}", self.0.len()), Span::call_site());
            self.0.push(lifetime.clone());
        }
    }
}

/// Puts the copy beside a new base for each dimension, under the user's name for it.
fn with_bases(
    support: &TokenStream,
    parameters: &Parameters,
    conditions: &[Attribute],
    items: TokenStream,
) -> TokenStream {
    let bases = parameters.dimensions.iter().enumerate().map(|(index, name)| {
        let [tens, ones] = [7 + index / 10, index % 10].map(Literal::usize_unsuffixed);
        quote!(#support::parameter!(#name, #tens, #ones);)
    });
    quote! {
        #(#conditions)*
        #[allow(warnings, unused, non_local_definitions, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        const _: () = { #(#bases)* #items };
    }
}
