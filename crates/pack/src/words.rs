//! What the scripts in `web` say when something fails, in the build's language.

use orthoscan_words::t;
use serde_json::{Value, json};

/// A script puts its own text in this place.
const DETAIL: &str = "{detail}";

/// By the names in `web/build.d.ts`: whole messages, then their causes, then the ways on.
pub fn for_scripts() -> Value {
    json!({
        "notStarted": not_started(DETAIL),
        "stopped": t!("Orthoscan has stopped: {reason}.", reason = DETAIL),
        "updated": t!("Orthoscan has been updated since this page was opened. A reload keeps what is on show."),

        "notDownloaded": t!("{file} could not be downloaded", file = DETAIL),
        "noSuchFile": t!("the site has no file called {file}", file = DETAIL),
        "outdated": t!("the site has been updated, and this page needs a reload"),
        "forbidden": forbidden(DETAIL),
        "oldBrowser": t!("this browser is too old. It needs Chrome or Edge 123, Firefox 125, Safari 17.4 or iOS 17.4, or a later one"),
        "noWebAssembly": t!("it needs WebAssembly, which this browser has turned off. A strict security setting, such as Safari’s Lockdown Mode, does that"),
        "noSimd": t!("it needs WebAssembly’s SIMD instructions, which this browser does not offer on this computer"),
        "outOfMemory": t!("this browser ran out of memory for the scene"),
        "fault": t!("it met a fault of its own ({reason})", reason = DETAIL),
        "workerTrapped": t!("the work ran out of memory, or met a fault ({reason})", reason = DETAIL),

        "tryAgain": t!("Try again"),
        "reload": t!("Reload"),
        "goBack": t!("Go back one step"),
        "openDefault": t!("Open the default scene"),
        "openAlone": t!("Open the figure on its own site"),
        "stoppedScene": t!("Link to the scene that stopped"),
    })
}

/// Ends `bindings.js`, the only script that runs where a server's policy forbids inline ones.
pub fn policy_check() -> String {
    let message = json!(not_started(&forbidden("script-src 'unsafe-inline'")));
    format!(
        "if (typeof BUILD === \"undefined\") {{\n\
         document.getElementById(\"loading\")?.remove();\n\
         document.body.prepend({message});\n\
         parent.postMessage({{ orthoscan: 1, event: \"failure\", detail: {{ message: {message} }} }}, \"*\");\n\
         }}\n"
    )
}

fn not_started(reason: &str) -> String {
    t!("Orthoscan could not start: {reason}.", reason)
}

fn forbidden(source: &str) -> String {
    t!("this page’s Content-Security-Policy does not allow {source}", source)
}
