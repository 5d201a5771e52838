# Posts a sweep to a running ServerlessSim, waits for it, and loads its table. It needs install.packages("httr").
#
#     Rscript sweep.R [ADDRESS]
#
# For a deployed app, put a key in SERVERLESS_SIM_KEY. A reader's will do.
library(httr)

address <- sub("/$", "", c(commandArgs(trailingOnly = TRUE), "http://127.0.0.1:7071")[1])
scenario <- list(
  model = "policy",
  policies = list(list(kind = "tax", start = 2027)),
  sweep = list(location = list("KY", "OH", "TN"), "policies[0].increase" = list(1, 2))
)

api <- function(verb, path, ...) {
  key <- add_headers("x-functions-key" = Sys.getenv("SERVERLESS_SIM_KEY"))
  reply <- VERB(verb, paste0(address, "/api/", path), key, config(followlocation = FALSE), ...)
  text <- content(reply, "text", encoding = "UTF-8")
  if (status_code(reply) >= 300) stop(http_status(reply)$message, " ", text, call. = FALSE)
  text
}

run <- jsonlite::parse_json(api("POST", "runs", body = scenario, encode = "json"))
while (run$status %in% c("queued", "running")) {
  Sys.sleep(1)
  run <- jsonlite::parse_json(api("GET", paste0("runs/", run$id)))
}
if (run$status != "succeeded") stop(run$error$message, call. = FALSE)

results <- read.csv(text = api("GET", paste0("runs/", run$id, "/results.csv")), check.names = FALSE)
writeLines(sprintf("%s %g %.0f", results$location, results[["policies[0].increase"]], results$deaths_avoided))
