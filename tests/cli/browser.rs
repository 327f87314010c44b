//! `--format html`, in a headless Chromium: the one that `PINDOWN_BROWSER` names, or one on `PATH`.

use std::env;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

use percent_encoding::percent_decode_str;
use serde_json::{Value, json};

use crate::support::{Project, Run, items, text};

fn find_browser() -> Option<PathBuf> {
    env::var_os("PINDOWN_BROWSER")
        .map(PathBuf::from)
        .or_else(|| {
            let names = ["chromium", "chromium-browser", "google-chrome"];
            let path = env::var_os("PATH")?;
            env::split_paths(&path)
                .flat_map(|folder| names.map(|name| folder.join(name)))
                .find(|file| file.is_file())
        })
}

/// Opens `page.html` and returns what `browser.js` saw there.
fn visit(browser: PathBuf, project: &Project) -> Value {
    let mut command = Command::new(browser);
    command.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]);
    // Chromium's sandbox refuses to start as root, which is whoever owns a folder just made.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&project.path("").metadata().unwrap()) == 0 {
        command.arg("--no-sandbox");
    }
    command.arg(format!(
        "--user-data-dir={}",
        project.path("profile").display()
    ));
    let page = Run::of(command.arg(project.path("page.html")))
        .exits(0)
        .prints("data-seen=\"")
        .stdout;
    let seen = page
        .split("data-seen=\"")
        .nth(1)
        .unwrap()
        .split('"')
        .next()
        .unwrap();
    serde_json::from_str(&percent_decode_str(seen).decode_utf8().unwrap()).unwrap()
}

fn report() -> (Project, String) {
    let project = Project::of("flawed");
    project.copy("markup", "");
    let page = project
        .run("check . --format html --no-suggest")
        .exits(1)
        .stdout;
    (project, page)
}

#[test]
fn the_page_needs_no_other_file() {
    let (_, page) = report();
    for reference in [
        "<link",
        "<img",
        "<script src",
        "href=",
        "url(",
        "@import",
        "://",
    ] {
        assert!(!page.contains(reference), "{reference}");
    }
}

#[test]
fn filters_and_keys_work_and_markup_stays_text() {
    let Some(browser) = find_browser() else {
        assert!(
            env::var_os("CI").is_none(),
            "CI needs Chromium: install it, or set PINDOWN_BROWSER"
        );
        // Not `eprintln`, which the test harness would swallow.
        return writeln!(
            std::io::stderr(),
            "skipped the browser test: no Chromium was found"
        )
        .unwrap();
    };
    let (project, page) = report();
    project.write(
        "page.html",
        &format!("{page}<script>{}</script>", include_str!("browser.js")),
    );
    let seen = visit(browser, &project);

    assert!(items(&seen["all"]).len() > 5);
    assert_eq!(seen["searched"], json!(["TRAY.go_last"]));
    assert_eq!(seen["unsound"], json!(["VALVE.open"]));
    assert_eq!(seen["waived"], json!(["VALVE.is_oiled"]));
    assert_eq!(
        seen["inherited"],
        json!(["TRAY.go_last", "TRAY.put_somewhere"])
    );
    assert_eq!(seen["focused"], "TRAY.go_last");
    assert_eq!(seen["cleared"], seen["all"]);
    assert_eq!(seen["typing_in"], "search");
    assert_eq!(seen["theme_changed"], true);
    assert_eq!(seen["cursors"], json!(["index"]));
    assert!(
        text(&seen["source"]).contains("</pre><img src=x onerror=")
            && text(&seen["source"]).contains("&amp;")
    );
    assert_eq!(seen["injected"], 0);
    assert_eq!(seen["title"], "pindown report");
}
