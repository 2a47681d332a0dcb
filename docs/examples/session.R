# Plays one round of a session from R. Run it from the top folder of a checkout.
session <- processx::process$new("./doorprice", c("session", "--drop-pending"), stdin = "|", stdout = "|")
receive <- function() {
  repeat {
    session$poll_io(-1)
    line <- session$read_output_lines(1)
    if (length(line) > 0) return(jsonlite::fromJSON(line))
    if (!session$is_incomplete_output()) stop("doorprice has exited")
  }
}
request <- function(...) {
  unsent <- session$write_input(paste0(jsonlite::toJSON(list(...), auto_unbox = TRUE, digits = I(17)), "\n"))
  while (length(unsent) > 0) unsent <- session$write_input(unsent)
  reply <- receive()
  if (reply$type == "error") stop(reply$message) else reply
}

hello <- receive()
opened <- request(type = "open", scenario = "tiny")
started <- request(type = "start", seed = 7)
played <- request(type = "post", prices = list(pine = 70, residue = 30))
print(request(type = "finish")$summary$regret_percent)
