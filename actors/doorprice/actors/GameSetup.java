package doorprice.actors;

import doorprice.comparison.ReferenceSolutions;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.strategy.SupplierState;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One game to play, and where its result goes.
 *
 * @param suppliers makes a fresh state for the supplier at a place in the catalog
 * @param folder for the record; null for none
 */
record GameSetup(
    Scenario scenario,
    GameContext game,
    PolicyInstances policies,
    StrategyInstances strategies,
    IntFunction<SupplierState> suppliers,
    ReferenceSolutions solutions,
    @Nullable Path folder,
    CompletableFuture<Summary> result) {}
