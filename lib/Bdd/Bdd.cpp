//===- Bdd.cpp - Binary decision diagrams that can be stopped -------------===//
// BuDDy has no way to cancel an operation, but it calls a hook whenever its
// table is full, and the hook can jump out. Only C frames lie in between. Each
// session has its own tables, so nothing that a jump leaves behind is used.

#include "unrealc/Bdd/Bdd.h"

#include "llvm/ADT/DenseSet.h"

#include <bdd.h>
#include <climits>
#include <csetjmp>
#include <cstdlib>

// The header renames these to its C++ wrappers; we count references ourselves.
#undef bdd_init
#undef bdd_ithvar
#undef bdd_nithvar

// NOLINTBEGIN(readability-identifier-naming): the names are BuDDy's.
extern "C" int *bddrefstack;
extern "C" void *bddnodes;
extern "C" int bddnodesize;
// NOLINTEND(readability-identifier-naming)

namespace unrealc {
namespace {

constexpr int FirstNodes = 1 << 12;
constexpr int MostNodesForSpeed = 1 << 17, LeastFreePercent = 85;
/// With the caches, about 700 MB.
constexpr int MostNodes = 1 << 23;
constexpr int FirstReordering = 4000, MostNodesToReorder = 1 << 19,
              MostVariablesToReorder = 2000;
constexpr int NodesPerCacheEntry = 1;
constexpr int MostCacheEntries = 1 << 20;
/// An entry is one of each of the six caches.
constexpr size_t NodeBytes = 20, CacheEntryBytes = 144;
/// BuDDy recurses over the variables.
constexpr unsigned MostVariables = 1 << 15;
constexpr uint64_t TicksPerSession = 8000, TicksPerOperation = 12,
                   TicksPerNode = 32;

struct Running {
  Effort *Work = nullptr;
  uint64_t Produced = 0;
  long Handles = 0;
  int NodesAtLastResize = 0, CacheRatio = NodesPerCacheEntry;
  bool GaveUp = false, InOperation = false, InReordering = false;
  bddPair *Prime = nullptr, *Unprime = nullptr, *Definitions = nullptr;
  /// The live nodes at which to reorder next, and whether they are reached.
  int ReorderAt = INT_MAX;
  bool MustReorder = false;
  uint64_t AttemptEnds = Effort::Endless, SpentAtStart = 0, ReorderingTicks = 0;
  std::jmp_buf Escape = {};
};

std::timed_mutex Turn;
Running Current;

} // namespace

static void charge(uint64_t Ticks) {
  bddStat Statistics;
  bdd_stats(&Statistics);
  // BuDDy counts in a long, which wraps around where it has 32 bits.
  auto New = static_cast<unsigned long>(Statistics.produced - Current.Produced);
  Current.Produced += New;
  Current.GaveUp |= !Current.Work->spend(Ticks + TicksPerNode * New);
}

static bool isHalted() {
  return Current.GaveUp || Current.Work->spent() > Current.AttemptEnds;
}

/// BuDDy survives few failed allocations, so we ask before it does. The margin
/// covers its small ones.
static bool hasRoomFor(size_t Bytes) {
  void *volatile Trial = std::malloc(Bytes + (1 << 20));
  bool Fits = Trial != nullptr;
  std::free(Trial);
  return Fits;
}

static bool hasOutgrownCaches() {
  return bdd_getallocnum() > 3 * Current.NodesAtLastResize;
}

static void growCaches() {
  int Nodes = Current.NodesAtLastResize = bdd_getallocnum();
  Current.CacheRatio = std::max(NodesPerCacheEntry, Nodes / MostCacheEntries);
  if (hasRoomFor(CacheEntryBytes * (Nodes / Current.CacheRatio)))
    bdd_setcacheratio(Current.CacheRatio);
  else
    Current.GaveUp = true;
}

/// BuDDy asks after each swap of two variables, which reads a row of its table.
static int sizeWhileSifting() {
  uint64_t Ticks =
      8 + (bdd_getallocnum() / 8 + 4 * bdd_getnodenum()) / bdd_varnum();
  Current.ReorderingTicks += Ticks;
  Current.GaveUp |= !Current.Work->spend(Ticks);
  // No variable is moved further once each place seems hopeless.
  return Current.GaveUp ? INT_MAX / 2 : bdd_getnodenum();
}

/// Before it sifts, BuDDy goes through all pairs of variables for each root.
static uint64_t ticksToPrepareSifting() {
  uint64_t Variables = bdd_varnum();
  return (Current.Handles + 2 * Variables) * Variables * Variables / 32;
}

static void reorder(int Live) {
  // It lists the roots, and which variables meet.
  size_t Variables = bdd_varnum();
  if (!hasRoomFor(sizeof(int) * Live + Variables * Variables / 8)) {
    Current.GaveUp = true;
    return;
  }
  Current.ReorderingTicks += ticksToPrepareSifting();
  charge(ticksToPrepareSifting());
  bdd_setmaxincrease(MostNodes / 4);
  Current.InReordering = true;
  bdd_reorder(BDD_REORDER_SIFT);
  Current.InReordering = false;
  bdd_setmaxincrease(MostNodes);
  Current.ReorderAt = std::max(2 * bdd_getnodenum(), Live + Live / 4);
}

static bool reorderingIsDue(int Live) {
  return Live > Current.ReorderAt && Live < MostNodesToReorder &&
         2 * Current.ReorderingTicks + ticksToPrepareSifting() / 4 <=
             Current.Work->spent() - Current.SpentAtStart;
}

static void onCollection(int IsBefore, bddGbcStat *Table) {
  if (IsBefore || !Current.InOperation)
    return;
  charge(Table->nodes);
  // A collection empties the caches, so the table also grows with the work
  // done.
  bdd_setminfreenodes(Table->nodes < MostNodesForSpeed &&
                              Current.Produced > uint64_t{8} * Table->nodes
                          ? 100
                          : LeastFreePercent);
  Current.GaveUp |=
      Table->nodes > MostNodes * 0.9 && Table->freenodes < Table->nodes / 8;
  Current.MustReorder = reorderingIsDue(Table->nodes - Table->freenodes);
  // Caches and order change only between operations, so a long one starts
  // again.
  if (isHalted() || Current.MustReorder || hasOutgrownCaches())
    std::longjmp(Current.Escape, 1);
}

static void onError(int) {
  Current.GaveUp = true;
  if (Current.InOperation || Current.InReordering)
    std::longjmp(Current.Escape, 1);
}

/// Grows the table just before BuDDy would, whose own attempt then cannot fail.
/// The caches follow when the operation ends.
static void onResize(int Old, int New) {
  size_t Entries = (New - Current.NodesAtLastResize) / Current.CacheRatio;
  void *Grown = std::realloc(bddnodes, NodeBytes * New);
  if (Grown)
    bddnodes = Grown;
  if (Grown && hasRoomFor(CacheEntryBytes * Entries))
    return;
  bddnodesize = Old;
  onError(BDD_MEMORY);
}

static int guarded(function_ref<int()> Operation) {
  setjmp(Current.Escape);
  Current.InOperation = Current.InReordering = false;
  if (!Current.GaveUp && std::exchange(Current.MustReorder, false))
    reorder(bdd_getnodenum());
  if (!Current.GaveUp && hasOutgrownCaches())
    growCaches();
  if (isHalted())
    return 0;
  Current.InOperation = true;
  int Root = Operation();
  Current.InOperation = false;
  charge(TicksPerOperation);
  return Current.GaveUp ? 0 : Root;
}

Bdd::Bdd(int Root) : Root(Root) {
  if (Root <= 1)
    return;
  bdd_addref(Root);
  ++Current.Handles;
}

Bdd::~Bdd() {
  if (Root <= 1 || Current.GaveUp)
    return;
  bdd_delref(Root);
  --Current.Handles;
}

Bdd Bdd::literal(unsigned Var, bool High) {
  int Number = static_cast<int>(Var);
  return Bdd(
      guarded([&] { return High ? bdd_ithvar(Number) : bdd_nithvar(Number); }));
}

Bdd Bdd::apply(const Bdd &Other, int Operator) const {
  return Bdd(guarded([&] { return bdd_apply(Root, Other.Root, Operator); }));
}

Bdd Bdd::operator&(const Bdd &Other) const { return apply(Other, bddop_and); }
Bdd Bdd::operator|(const Bdd &Other) const { return apply(Other, bddop_or); }
Bdd Bdd::iff(const Bdd &Other) const { return apply(Other, bddop_biimp); }

Bdd Bdd::without(const Bdd &Other) const {
  // Unlike bddop_diff, this stops where an operand is constant.
  return Bdd(guarded([&] { return bdd_ite(Other.Root, 0, Root); }));
}

Bdd Bdd::andExists(const Bdd &Other, const Bdd &Hidden) const {
  return Bdd(guarded(
      [&] { return bdd_appex(Root, Other.Root, bddop_and, Hidden.Root); }));
}

Bdd Bdd::exists(const Bdd &Hidden) const {
  return Bdd(guarded([&] { return bdd_exist(Root, Hidden.Root); }));
}

Bdd Bdd::forAll(const Bdd &Hidden) const {
  return Bdd(guarded([&] { return bdd_forall(Root, Hidden.Root); }));
}

Bdd Bdd::given(const Bdd &Literals) const {
  return Bdd(guarded([&] { return bdd_constrain(Root, Literals.Root); }));
}

Bdd Bdd::simplified(const Bdd &Care) const {
  return Bdd(guarded([&] { return bdd_simplify(Root, Care.Root); }));
}

Bdd Bdd::composed() const {
  return Bdd(
      guarded([&] { return bdd_veccompose(Root, Current.Definitions); }));
}

unsigned Bdd::top() const { return Current.GaveUp ? 0 : bdd_var(Root); }

Bdd Bdd::branch(bool High) const {
  return Bdd(Current.GaveUp ? 0 : High ? bdd_high(Root) : bdd_low(Root));
}

Bdd Bdd::primed() const {
  return Bdd(guarded([&] { return bdd_replace(Root, Current.Prime); }));
}

Bdd Bdd::unprimed() const {
  return Bdd(guarded([&] { return bdd_replace(Root, Current.Unprime); }));
}

unsigned Bdd::size() const {
  return guarded([&] { return bdd_nodecount(Root); });
}

// bdd_support keeps a buffer that does not survive the end of a session.
std::vector<unsigned> Bdd::support() const {
  std::vector<unsigned> Vars;
  llvm::DenseSet<int> Seen{0, 1};
  for (SmallVector<int> Open{Root}; !Open.empty() && !Current.GaveUp;) {
    int Node = Open.pop_back_val();
    if (!Seen.insert(Node).second)
      continue;
    Vars.push_back(bdd_var(Node));
    Open.append({bdd_low(Node), bdd_high(Node)});
  }
  sortUnique(Vars);
  return Vars;
}

std::vector<unsigned> Bdd::solution() const {
  std::vector<unsigned> High;
  for (int Node = Root; Node > 1 && !Current.GaveUp;) {
    bool MustRise = bdd_low(Node) == 0;
    if (MustRise)
      High.push_back(bdd_var(Node));
    Node = MustRise ? bdd_high(Node) : bdd_low(Node);
  }
  return High;
}

bool Bdd::holds(function_ref<bool(unsigned)> IsHigh) const {
  int Node = Root;
  while (Node > 1 && !Current.GaveUp)
    Node = IsHigh(bdd_var(Node)) ? bdd_high(Node) : bdd_low(Node);
  return Node == 1;
}

static void declare(int Variables) {
  bdd_setvarnum(Variables);
  if (Current.GaveUp)
    return;
  // BuDDy's stack of references is too small for a composition, which descends
  // twice. And a collection may read a slot before it is first written.
  std::free(bddrefstack);
  bddrefstack =
      static_cast<int *>(std::calloc(4 * size_t(Variables) + 8, sizeof(int)));
  if (!bddrefstack)
    return onError(BDD_MEMORY);
  Current.Prime = bdd_newpair();
  Current.Unprime = bdd_newpair();
  Current.Definitions = bdd_newpair();
  for (int Var = 0; Var + 1 < Variables && !Current.GaveUp; Var += 2) {
    bdd_setpair(Current.Prime, Var, Var + 1);
    bdd_setpair(Current.Unprime, Var + 1, Var);
  }
}

BddSession::BddSession(unsigned Variables, Effort &Work)
    : Lock(Turn, std::defer_lock) {
  if (Variables > MostVariables)
    return;
  while (!Lock.try_lock_for(std::chrono::milliseconds(5)))
    if (Work.isOver())
      return;
  Current = {&Work};
  Current.SpentAtStart = Work.spent();
  // BuDDy needs at least one variable.
  int Declared = static_cast<int>(Variables) + 2;
  int Nodes = Current.NodesAtLastResize = FirstNodes + 4 * Declared;
  bdd_error_hook(onError);
  if (!hasRoomFor(2 * (NodeBytes + CacheEntryBytes) * Nodes) ||
      bdd_init(Nodes, Nodes / NodesPerCacheEntry) != 0) {
    Lock.unlock();
    return;
  }
  bdd_error_hook(onError);
  bdd_gbc_hook(onCollection);
  bdd_resize_hook(onResize);
  bdd_setmaxnodenum(MostNodes);
  bdd_setmaxincrease(MostNodes);
  bdd_setminfreenodes(LeastFreePercent);
  bddStat Statistics;
  bdd_stats(&Statistics);
  Current.Produced = Statistics.produced;
  declare(Declared);
  charge(TicksPerSession);
}

BddSession::~BddSession() {
  if (!hasStarted())
    return;
  // bdd_done() writes to each cache, and one is missing if another thread took
  // its room.
  if (Current.GaveUp)
    bdd_setcacheratio(bdd_getallocnum() / 16);
  bdd_done();
}

std::optional<Bdd> BddSession::attempt(uint64_t Ticks,
                                       function_ref<Bdd()> Compute) {
  Current.AttemptEnds = Current.Work->spent() + Ticks;
  int ReorderAt = std::exchange(Current.ReorderAt, INT_MAX);
  Bdd Result = Compute();
  Current.ReorderAt = ReorderAt;
  bool Ended = !isHalted();
  Current.AttemptEnds = Effort::Endless;
  return Ended ? std::optional(Result) : std::nullopt;
}

void BddSession::define(unsigned Var, const Bdd &Value) {

  if (!gaveUp())
    bdd_setbddpair(Current.Definitions, static_cast<int>(Var), Value.Root);
}

void BddSession::allowReordering(unsigned First, unsigned Group) {
  int Size = static_cast<int>(Group), End = bdd_varnum() - 2;
  // Sifting takes time and memory by the square of the variables.
  if (gaveUp() || End > MostVariablesToReorder)
    return;
  for (int Var = End - Size; Var >= static_cast<int>(First); Var -= Size)
    bdd_intaddvarblock(Var, Var + Size - 1, BDD_REORDER_FIXED);
  bdd_reorder_probe(sizeWhileSifting);
  Current.ReorderAt = FirstReordering;
}

void BddSession::trustOrder() {
  Current.ReorderAt = std::max(Current.ReorderAt, 10 * FirstReordering);
}

void BddSession::keepOrder() { Current.ReorderAt = INT_MAX; }

unsigned BddSession::levelOf(unsigned Var) const {
  return bdd_var2level(static_cast<int>(Var));
}

bool BddSession::gaveUp() const { return !hasStarted() || Current.GaveUp; }

} // namespace unrealc
