package doorprice.actors;

import doorprice.comparison.ReferenceSolutions;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.strategy.SupplierState;
import doorprice.support.MadeBy;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One game to play, and where its result goes.
 *
 * @param suppliers makes a fresh state for the supplier at a place in the catalog
 * @param storedSearch null unless it stands in for the search of the refinery's penalties
 * @param folder for the record; null for none
 * @param holds is told what the suppliers hold for the deal, before the result
 */
record GameSetup(
    Scenario scenario,
    GameContext game,
    PolicyInstances policies,
    StrategyInstances strategies,
    IntFunction<SupplierState> suppliers,
    ReferenceSolutions solutions,
    StoredResults.@Nullable Search storedSearch,
    MadeBy madeBy,
    @Nullable Path folder,
    Consumer<List<Event.OfLine>> holds,
    CompletableFuture<Summary> result) {}
