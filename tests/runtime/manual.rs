//! The manual's links lead somewhere, both in the repository and in `cargo doc`.

use std::fs::{read_dir, read_to_string};
use std::path::{Path, PathBuf};

fn pages(folder: &str) -> Vec<PathBuf> {
    let all = read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    all.filter(|path| path.extension().is_some_and(|ending| ending == "md")).collect()
}

/// Its text without code.
fn prose(page: &Path) -> String {
    let text: String = read_to_string(page).unwrap().split("```").step_by(2).collect();
    text.split('`').step_by(2).collect()
}

/// The targets of its inline links, apart from those to the web.
fn inline_links(page: &Path) -> Vec<String> {
    let text = prose(page);
    let targets = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
    targets.filter(|target| !target.starts_with("https:")).map(String::from).collect()
}

fn definitions(page: &Path) -> Vec<(String, String)> {
    let text = read_to_string(page).unwrap();
    let lines = text.lines().filter_map(|line| line.strip_prefix('[')?.split_once("]: "));
    lines.map(|(label, target)| (label.into(), target.into())).collect()
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let slug = |heading: &str| -> String {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').collect()
    };
    read_to_string(page).unwrap().lines().any(|line| line.starts_with('#') && slug(line) == anchor)
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let others =
        ["README.md", "CONTRIBUTING.md", "ucum-core/src/stored/format.md"].map(PathBuf::from);
    for page in [pages("docs"), pages("ucum-core/docs"), others.into()].concat() {
        for target in
            inline_links(&page).into_iter().chain(definitions(&page).into_iter().map(|line| line.1))
        {
            let (file, anchor) = target.split_once('#').unwrap_or((&target, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(
                file.exists() && (anchor.is_empty() || has_heading(&file, anchor)),
                "{page:?}: {target}"
            );
        }
    }
}

#[test]
fn every_page_is_in_the_documentation_with_its_links() {
    let module = read_to_string("ucum-core/src/manual.rs").unwrap();
    let for_rustdoc = definitions("ucum-core/docs/rustdoc-links.txt".as_ref());
    for page in pages("ucum-core/docs") {
        assert!(module.contains(page.file_name().unwrap().to_str().unwrap()), "{page:?}");
        assert!(
            inline_links(&page).iter().all(|target| target.starts_with('#')),
            "{page:?}: use a reference"
        );
        let own = definitions(&page);
        for label in prose(&page).split("][").skip(1).map(|rest| rest.split(']').next().unwrap()) {
            assert!(own.iter().any(|line| line.0 == label), "{page:?} does not define {label}");
            let is_known = for_rustdoc.iter().any(|line| line.0 == label)
                || module.contains(&format!("[{label}]: "));
            assert!(is_known, "rustdoc-links.txt lacks {label}");
        }
    }
}
