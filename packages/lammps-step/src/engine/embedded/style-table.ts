// What `info styles` lists in the builds of lammps.js, without the Kokkos styles. A test compares it with them.

export const SMALL_BUILD: Readonly<Record<string, string>> = {
  atom: `angle atomic body bond charge ellipsoid full hybrid line molecular sphere template tri`,
  minimize: `cg fire fire/old hftn quickmin sd`,
  pair: `born buck buck/coul/cut coul/cut coul/debye coul/dsf coul/wolf hbond/dreiding/lj
    hbond/dreiding/morse hybrid hybrid/molecular hybrid/molecular/omp hybrid/omp hybrid/overlay
    hybrid/overlay/omp hybrid/scaled hybrid/scaled/omp lj/charmm/coul/charmm
    lj/charmm/coul/charmm/implicit lj/charmm/coul/charmm/inter lj/charmmfsw/coul/charmmfsh lj/cut
    lj/cut/coul/cut lj/cut/tip4p/cut lj/expand meam/c mesont/tpm morse reax reax/c soft table
    tip4p/cut yukawa zbl zero`,
  bond: `fene fene/expand gromos harmonic hybrid morse quartic table zero`,
  angle: `charmm cosine cosine/squared harmonic hybrid table zero`,
  dihedral: `charmm charmmfsw harmonic hybrid multi/harmonic opls table zero`,
  improper: `cvff harmonic hybrid umbrella zero`,
  kspace: `zero`,
  fix: `adapt addforce ave/atom ave/chunk ave/correlate ave/grid ave/histo ave/histo/weight
    ave/spatial ave/spatial/sphere ave/time aveforce balance box/relax cmap deform deposit
    dt/reset efield enforce2d evaporate external gravity halt heat indent js/async langevin lb/pc
    lb/rigid/pc/sphere lineforce momentum move nph nph/sphere npt npt/sphere nve nve/limit
    nve/noforce nve/sphere nvt nvt/sllod nvt/sphere pair planeforce press/berendsen press/langevin
    print property/atom reax/c/bonds reax/c/species recenter restrain set setforce spring
    spring/chunk spring/self store/force store/state temp/berendsen temp/rescale
    thermal/conductivity vector viscous wall/harmonic wall/lj1043 wall/lj126 wall/lj93 wall/morse
    wall/reflect wall/region wall/table`,
  compute: `aggregate/atom angle angle/local angmom/chunk bond bond/local centro/atom centroid/stress/atom
    chunk/atom chunk/spread/atom cluster/atom cna/atom com com/chunk coord/atom count/type
    dihedral dihedral/local dipole dipole/chunk displace/atom erotate/sphere erotate/sphere/atom
    fragment/atom global/atom group/group gyration gyration/chunk heat/flux improper
    improper/local inertia/chunk ke ke/atom mesont msd msd/chunk omega/chunk orientorder/atom pair
    pair/local pe pe/atom pressure property/atom property/chunk property/grid property/local rdf
    reduce reduce/chunk reduce/region slice stress/atom temp temp/chunk temp/com temp/deform
    temp/partial temp/profile temp/ramp temp/region temp/sphere torque/chunk vacf vacf/chunk
    vcm/chunk`,
  dump: `atom atom/mpiio cfg cfg/mpiio custom custom/mpiio grid grid/vtk image local movie xyz
    xyz/mpiio`,
};

export const LARGE_BUILD_ADDS: Readonly<Record<string, string>> = {
  pair: `adp agni airebo airebo/morse atm bop born/coul/long born/coul/msm buck/coul/long buck/coul/msm
    buck/long/coul/long comb comb3 coul/long coul/msm coul/streitz dsmc eam eam/alloy eam/cd
    eam/cd/old eam/fs eam/he edip edip/multi eim extep gran/hertz/history gran/hooke
    gran/hooke/history granular gw gw/zbl hbond/dreiding/lj/angleoffset
    hbond/dreiding/morse/angleoffset lcbop list lj/charmm/coul/long lj/charmm/coul/msm
    lj/charmmfsw/coul/long lj/class2 lj/class2/coul/cut lj/class2/coul/long lj/cut/coul/long
    lj/cut/coul/msm lj/cut/tip4p/long lj/long/coul/long lj/long/tip4p/long local/density
    meam/spline meam/sw/spline nb3b/harmonic nb3b/screened polymorphic reaxff rebo rebomos srp
    srp/react sw sw/angle/table sw/mod tersoff tersoff/mod tersoff/mod/c tersoff/table tersoff/zbl
    threebody/table tip4p/long tracker vashishta vashishta/table`,
  bond: `class2 fene/nm gaussian harmonic/restrain harmonic/shift harmonic/shift/cut nonlinear special`,
  angle: `class2 cosine/delta cosine/periodic cosine/shift cosine/shift/exp cosine/squared/restricted
    fourier fourier/simple gaussian mwlc quartic`,
  dihedral: `class2 cosine/shift/exp cosine/squared/restricted fourier helix nharmonic quadratic spherical
    table/cut`,
  improper: `class2 cossq distance fourier ring`,
  kspace: `ewald ewald/dipole ewald/dipole/spin ewald/disp ewald/disp/dipole msm msm/cg pppm pppm/cg
    pppm/dipole pppm/dipole/spin pppm/disp pppm/disp/tip4p pppm/stagger pppm/tip4p`,
  fix: `accelerate/cos acks2/reax acks2/reaxff add/heat append/atoms atom/swap bond/break bond/create
    bond/create/angle bond/swap charge/regulation colvars damping/cundall ehex freeze gcmc
    heat/flow hmc ipi mol/swap msst neighbor/swap nphug pour qeq/comb qeq/ctip qeq/dynamic
    qeq/fire qeq/point qeq/reax qeq/reaxff qeq/rel/reaxff qeq/shielded qeq/slater qtpie/reaxff
    rattle reaxff/bonds reaxff/species rigid rigid/nph rigid/nph/small rigid/npt rigid/npt/small
    rigid/nve rigid/nve/small rigid/nvt rigid/nvt/small rigid/small sgcmc shake tfmc tune/kspace
    wall/gran wall/gran/region wall/piston widom`,
  compute: `contact/atom erotate/rigid fabric ke/rigid reaxff/atom rigid/local viscosity/cos voronoi/atom`,
};
