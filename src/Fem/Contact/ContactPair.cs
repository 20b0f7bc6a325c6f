using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Contact;

/// <summary>Penalty contact with Coulomb friction. The stiffnesses are stress per length.</summary>
internal sealed record ContactLaw(double NormalStiffness, double Friction, double StickStiffness);

/// <summary>Two surfaces that may touch.</summary>
/// <param name="Slave">Its normals are the directions of contact. It should be the finer of the two.</param>
/// <param name="Reach">Faces further apart than this when they are paired are taken not to meet.</param>
internal sealed record ContactPair(string Name, IReadOnlyList<Face> Slave, IReadOnlyList<Face> Master, ContactLaw Law, double Reach);
